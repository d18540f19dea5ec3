using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace Gbfrs.Tests;

public sealed class BallsTests : IDisposable
{
    private readonly Planted _table = new();
    private readonly Selector _selector = new() { Method = Method.Paper, Purity = 0.9 };
    private readonly Dataset _dataset;
    private readonly Balls _balls;

    public BallsTests()
    {
        _dataset = _table.ToDataset();
        _balls = _selector.GenerateBalls(_dataset);
    }

    [Fact]
    public void EachBallFollowsFromItsRows()
    {
        double[][] scaled = [.. Enumerable.Range(0, 6).Select(_table.Column).Select(Scaled)];
        Assert.Equal(Enumerable.Range(0, 200).Select(row => (long)row), _balls.SelectMany(ball => ball.Rows).Order());
        Assert.Equal(Enumerable.Range(0, 6), _balls.CoordinateFeatures);
        Assert.Equal(_dataset.Features.Select(feature => feature.Name), _balls.CoordinateNames);
        Assert.All(_balls, ball =>
        {
            AssertClose(scaled.Select(column => ball.Rows.Average(row => column[row])), ball.Center);
            Assert.Equal(
                ball.Rows.Average(row =>
                    Math.Sqrt(scaled.Select((column, j) => Math.Pow(column[row] - ball.Center[j], 2)).Sum())
                ),
                ball.Radius,
                1e-6
            );
            Assert.Equal(
                ball.Rows.Count(row => _table.Labels[row] == ball.Label) / (double)ball.Size,
                ball.Purity,
                1e-9
            );
            Assert.Equal($"{ball.Label}", ball.ClassName);
        });
    }

    [Fact]
    public void TheMeasuresFollowTheirDefinitions()
    {
        int[] subset = [0, 3];
        AssertClose(_balls.Select(ball => 1 - Distance(_balls[2], ball, subset, 2)), _balls.Similarity(subset, 2));
        AssertClose(
            _balls.Select(ball => Lower(ball, 1, subset, 5)),
            _balls.LowerApproximation(subset, 1, distanceParameter: 5)
        );
        AssertClose(
            _balls.Select(ball =>
                _balls.Where(other => other.Label == 1).Max(other => 1 - Distance(ball, other, subset, 2))
            ),
            _balls.UpperApproximation(subset, 1)
        );
        AssertClose(_balls.Select(ball => Lower(ball, ball.Label, subset, 2)), _balls.PositiveRegion(subset));
        Assert.Equal(Dependency(subset, 2), _balls.Dependency(subset), 1e-6);
        Assert.Equal(Dependency([0, 3, 1], 3) - Dependency(subset, 3), _balls.Significance(subset, 1), 1e-6);
        Assert.Contains("99", Assert.Throws<ArgumentException>(() => _balls.Dependency([99])).Message);
    }

    [Fact]
    public async Task SelectingFromThemEqualsSelectingAtOnce()
    {
        using Balls again = await _selector.GenerateBallsAsync(_dataset);
        Selection expected = _selector.Select(_dataset);
        Assert.Equal(_balls.Count, expected.BallCount);
        Assert.Equal(expected.Scores, _selector.Select(_dataset, _balls).Scores);
        Assert.Equal(expected.Scores, (await _selector.SelectAsync(_dataset, again)).Scores);
    }

    [Fact]
    public void TheyReportAndPlot()
    {
        Assert.Equal(
            _balls.Select(ball => ball.Size),
            JsonNode.Parse(_balls.Report(ReportFormat.Json))!["balls"]!.AsArray().Select(ball => (long)ball!["size"]!)
        );
        Assert.Contains("x5", XElement.Parse(_balls.Plot(_dataset, 4, 5)).Value);
        Assert.Contains("x4", XElement.Parse(_balls.Plot(_dataset)).Value);
        Assert.Throws<ArgumentException>(() => _balls.Report(ReportFormat.Svg));
    }

    public void Dispose()
    {
        _balls.Dispose();
        _dataset.Dispose();
    }

    private static void AssertClose(IEnumerable<double> expected, IEnumerable<double> actual) =>
        Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) < 1e-6);

    private static double[] Scaled(double[] column) =>
        [.. column.Select(value => (value - column.Min()) / (column.Max() - column.Min()))];

    private static double Distance(Ball a, Ball b, int[] subset, double parameter) =>
        Math.Sqrt(subset.Sum(feature => Math.Pow(a.Center[feature] - b.Center[feature], 2)) / parameter);

    private double Lower(Ball ball, int label, int[] subset, double parameter) =>
        _balls.Where(other => other.Label != label).Min(other => Distance(ball, other, subset, parameter));

    private double Dependency(int[] subset, double parameter) =>
        _balls.Sum(ball => ball.Size * Lower(ball, ball.Label, subset, parameter)) / 200;
}
