// The methods. Each row is a word of the option `method` (see choices.inc), followed by the members
// of its `Method` (see select/methods.h), which only select/methods.cpp reads:
//   criterion, cover, takes given balls, takes numbers, takes survival, most work, sweeps

GBFRS_WORD(robust, "robust", "The default: made to withstand wrong labels and useless columns",
           nullptr, nullptr, true, true, true, 0, {})
GBFRS_WORD(paper, "paper", "Granular-ball fuzzy rough sets, as the paper gives them",
           make_paper, purity_balls, true, true, false, kBallWork, {{"purity", 60, 100, 5}})
GBFRS_WORD(frs, "frs", "The classic fuzzy rough set, in which each row is its own ball",
           make_paper, single_row_balls, false, true, false, kBallWork, {})
GBFRS_WORD(fnrs, "fnrs", "Fuzzy neighbourhood rough sets",
           make_fnrs, nullptr, false, false, false, kPairWork,
           {{"radius", 10, 50, 5}, {"inclusion", 50, 100, 5}})
GBFRS_WORD(handi, "handi", "The neighbourhood discrimination index",
           make_handi, nullptr, false, false, false, kPairWork, {{"radius", 0, 100, 5}})
GBFRS_WORD(far_fie, "far-fie", "Attribute reduction by fuzzy information entropy",
           make_far_fie, nullptr, false, false, false, kPairWork, {})
GBFRS_WORD(fs_ndem, "fs-ndem", "Selection by the neighbourhood decision error",
           make_fs_ndem, nullptr, false, false, false, kPairWork, {{"radius", 10, 20, 2}})
GBFRS_WORD(frdmar, "frdmar", "Reduction by a fuzzy discernibility matrix",
           make_frdmar, nullptr, false, false, false, kPairWork, {})
