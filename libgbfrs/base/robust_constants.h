// The tuned constants of the method robust, each with what it trades off. docs/methods.md has the
// formulas that they enter, and docs/accuracy.md what each term earns.
#pragma once

#include "base/index.h"

namespace gbfrs::robust {

// ---- Targets ------------------------------------------------------------------------------------

/// A row's dependency is ln((1 - kFloor) * membership + kFloor / classes). A higher floor lets a
/// wrong label cost less, and tells a sure row less from a doubtful one.
constexpr double kFloor = 0.7;
/// Numbers and times are cut into this many strata. More resolve the target finer, and leave each
/// stratum fewer balls.
constexpr Index kStrata = 6;
/// A number is cut off this many interquartile ranges beyond its quartiles (its fences).
/// Nearer fences resist wild values better, and flatten a real tail.
constexpr double kFence = 5;
/// Two numbers are half similar at this many standard deviations of the vote's errors. Less
/// ignores wrong values sooner, and also rows that a missing feature would explain.
constexpr double kSimilarityWidth = 6;
/// kFloor's counterpart for numbers, whose similarity already falls slowly.
constexpr double kNumberFloor = 0.05;
/// What a small rise in R-squared adds to the dependency of a number. Two classes give about 0.3.
/// More lets the dependency outweigh the other terms of the merit.
constexpr double kGainPerRSquared = 0.45;
/// The same for a time. Its scores are mostly noise, and so the vote counts for less.
constexpr double kSurvivalGainPerRSquared = 0.15;
/// The share of wrong labels that the pilot search assumes, before any has been estimated.
constexpr double kWrongShareAtFirst = 0.25;
/// No row is trusted less, so that no ball vanishes.
constexpr double kLeastTrust = 0.02;

// ---- Evidence -----------------------------------------------------------------------------------

/// A column's gaps, its bins or its bearing on censoring count from this many normal deviates on.
/// Fewer would admit more that are chance.
constexpr double kClearDeviate = 3.5;
/// A feature that drives the censoring stays in the search if it goes with the event by this many.
/// Fewer let in more that drive nothing else, and more lose weak causes that drive both.
constexpr double kDeviateBesideCensoring = 2.75;
/// The spread of a relevant feature's deviate, in units of a useless one's. Wider asks for more
/// evidence before a feature is believed in.
constexpr double kSlabWidth = 4;
/// So many useless features are imagined beside the table's when the share of relevant ones is
/// estimated, which keeps a narrow table from believing in all of its own.
constexpr double kImaginedNulls = 20;
/// A feature is also believed in for going with one of so many most relevant ones.
constexpr Index kAnchors = 20;
/// The log-odds against such a link, before the number of rows and features is allowed for.
constexpr double kLinkLogOdds = 0.8;
/// The warning that nothing beats chance is wrongly withheld this often.
constexpr double kFalseAlarms = 0.004;
/// Below this log-likelihood ratio for some features being relevant, a table where none beats
/// chance gives just one. Chance reaches it about once in 200 tables of independent features.
constexpr double kManyWeakLogRatio = 3;
/// A feature that is believed in is credited with this much strength over the number of rows: what
/// could have gone unseen. It lets a sure but weak feature pass a doubtful one in a small table.
constexpr double kUnseenStrength = 12;

// ---- Balls and their vote -----------------------------------------------------------------------

/// A stratum of n rows gets sqrt(n) balls, but at most the larger of kBallsInStratum and its share
/// of kBalls. More follow finer shapes, and time grows with them.
constexpr Index kBalls = 48;
constexpr Index kBallsInStratum = 12;
/// Their centres are fitted to this many rows for each ball. More hardly move them.
constexpr Index kRowsToPlaceBall = 64;
/// A vote falls as exp(-kSharpness * squared distance / features^kSizePower). Sharper votes see
/// finer structure and more noise; the power keeps them about as sharp for any number of features.
constexpr double kSharpness = 3.6;
/// Numbers take a sharper vote, as their neighbouring strata differ by little.
constexpr double kNumberSharpness = 12;
constexpr double kSizePower = 0.8;

// ---- The search ---------------------------------------------------------------------------------

/// The shortlist takes so many features by relevance, and as many again at each refill by what they
/// would explain. More miss less, and take longer.
constexpr Index kShortlist = 128;
/// At each step the balls vote on so many of them by what they would explain, so many by their
/// prior, and so many that led at the step before.
constexpr Index kByResidual = 14;
constexpr Index kByPrior = 24;
constexpr Index kByLead = 8;
/// Successive halving starts on this many rows. Fewer are quicker, and drop a winner more often.
constexpr Index kFirstRoundRows = 512;
/// It ends on this many, by when the candidates that are still tied differ by too little to matter.
constexpr Index kSearchRows = 8192;
/// The rows on which residuals and correlations are measured.
constexpr Index kScreenRows = 2048;
/// The pilot search, which only has to show which labels to trust, takes at most so many steps on
/// so many rows, and ends so many steps past its best.
constexpr Index kPilotSteps = 10;
constexpr Index kPilotRows = 2048;
constexpr Index kPilotPatience = 3;
/// Once the dependency has fallen so many times in a row, and no candidate's null probability is
/// below kLikelyUseless, the rest are taken without a vote. Sooner would miss a weak cause.
constexpr Index kFallingSteps = 2;
constexpr double kLikelyUseless = 0.5;
/// The search ends so many steps past the best size.
constexpr Index kPatience = 10;
/// Relevance counts in the merit with kRelevanceWeight + kRelevancePerWrong * the share of wrong
/// labels: the noisier the labels, the less the dependency can tell candidates apart.
constexpr double kRelevanceWeight = 0.025;
constexpr double kRelevancePerWrong = 0.2;
/// Relevance is multiplied by 1 - redundancy^kRedundancyPower. A lower power asks for more varied
/// features, and a higher one for more that are alike, which average out noise.
constexpr double kRedundancyPower = 2;
/// For numbers and times, the share of the residuals that a feature explains counts with this
/// weight. It sees linear effects that are too fine for the balls; with classes it earns nothing.
constexpr double kResidualWeight = 0.1;
/// In that share, this part of a feature's variance counts as new even if chosen features span it.
/// Less would reward the rounding errors of a copy.
constexpr double kLeastNewVariance = 0.003;
/// The best of many useless candidates gains about max(kChanceGainSmall / n, kChanceGain / sqrt(n))
/// on n rows, so a feature that may be useless has to gain that much more.
constexpr double kChanceGainSmall = 6;
constexpr double kChanceGain = 0.2;
/// From this correlation with a chosen feature on, a candidate is a copy and comes last.
constexpr double kCopyCorrelation = 0.99;
/// Where the size is given, a near copy harms less than a useless feature in its place, and what
/// sets it apart may tell. Then only one that differs by rounding comes last.
constexpr double kExactCopyCorrelation = 0.999999;
/// A given size may exceed the number of useful features. So for each feature beyond kFewFeatures
/// a candidate earns this much times its redundancy, as one that is like the chosen ones blurs
/// distances less than a new one. More would crowd out weak causes.
constexpr double kLikenessReward = 6e-4;
constexpr Index kFewFeatures = 4;
/// So late, a vote on a number or a time that explains little on few rows mostly ranks noise. Then
/// relevance counts for kRowsToTrustVote / rows more, times the square of what is unexplained, and
/// kLateNullCost times the null probability is taken off it. More would miss joint causes.
constexpr double kRowsToTrustVote = 210;
constexpr double kLateNullCost = 0.2;
/// And the factor 1 - redundancy^kRedundancyPower is raised to this power, so that the vote alone
/// chooses among near copies.
constexpr double kLateNoveltyPower = 3;

// ---- The subset's size --------------------------------------------------------------------------

/// Neighbours count with exp(-rank / kNeighborFade). A vote of fewer would follow wrong labels.
constexpr double kNeighborFade = 24;
/// What one more feature must take off the neighbours' loss, summed over the rows.
constexpr double kFeatureCost = 0.22;
/// It must also take this much, times its squared null probability, off their mean loss. More keeps
/// out more that are chance, and also weak causes among many columns.
constexpr double kNullCost = 0.03;
/// Where that loss cannot tell two sizes apart, more features that are surely relevant are the
/// safer choice. They earn this much, times the loss's noise, for each doubling by a factor of e.
constexpr double kGrowthReward = 9.5;
/// Numbers and times are predicted as well with less, which keeps fewer features.
constexpr double kScoredGrowthReward = 5;
/// So does a feature as relevant as the best one, and others in proportion. More keeps hundreds of
/// features from a wide table, which predict a little better and are no longer few.
constexpr double kRelevanceReward = 0.55;
/// Past the best size, a feature is still kept if chance would give so much of its own to any this
/// seldom. More often keeps weaker causes, and also more that only repeat the chosen ones.
constexpr double kCertainChance = 0.01;
/// What one more feature must take off the mean loss, however many rows there are.
constexpr double kLeastGain = 1e-4;

}  // namespace gbfrs::robust
