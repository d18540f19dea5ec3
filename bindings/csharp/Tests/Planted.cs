namespace Gbfrs.Tests;

/// <summary>A table whose class follows from its second and fourth columns; the rest is noise.</summary>
internal sealed class Planted
{
    public Planted(int rows = 200, int columns = 6, int seed = 1)
    {
        var random = new Random(seed);
        Labels = [.. Enumerable.Range(0, rows).Select(row => row % 4)];

        // Multiples of 1/1024 are the same as float and as double.
        double Cell(int label, int column) =>
            (random.Next(1024) / 1024.0)
            + (
                column switch
                {
                    1 => label % 2 * 2,
                    3 => label / 2 * 2,
                    _ => 0,
                }
            );
        Jagged =
        [
            .. Labels.Select(label => Enumerable.Range(0, columns).Select(column => Cell(label, column)).ToArray()),
        ];
    }

    public static int[] Relevant => [1, 3];

    public int[] Labels { get; }

    public double[][] Jagged { get; }

    public double[] Flat => [.. Jagged.SelectMany(row => row)];

    public double[] Column(int column) => [.. Jagged.Select(row => row[column])];

    public double[,] Matrix() => Matrix(value => value);

    public T[,] Matrix<T>(Func<double, T> convert)
    {
        var matrix = new T[Jagged.Length, Jagged[0].Length];
        for (int row = 0; row < Jagged.Length; row++)
        {
            for (int column = 0; column < Jagged[0].Length; column++)
            {
                matrix[row, column] = convert(Jagged[row][column]);
            }
        }

        return matrix;
    }

    public Dataset ToDataset() => Dataset.From(Jagged, Labels);
}

/// <summary>Progress that is handled at once, on the reporting thread.</summary>
internal sealed class OnProgress(Action<ProgressReport> handle) : IProgress<ProgressReport>
{
    public void Report(ProgressReport value) => handle(value);
}
