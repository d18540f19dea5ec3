// Times C# against the C API's one-call path on 100,000 x 100: the same build of the library on the
// same memory, in turns. Fails if a form takes over 10 % longer; one that is copied may
// also take one plain copy of the table.
using System.Diagnostics;
using System.Runtime.InteropServices;
using Gbfrs;

const int Rows = 100_000,
    Columns = 100,
    Rounds = 21;
const double Limit = 1.10;
const string Copied = "C#, double[][] (copied)";

var random = new Random(1);
var matrix = new double[Rows, Columns];
var jagged = new double[Rows][];
int[] labels = new int[Rows];
for (int row = 0; row < Rows; row++)
{
    double[] x = jagged[row] = [.. Enumerable.Range(0, Columns).Select(_ => (2 * random.NextDouble()) - 1)];
    x.CopyTo(Flat(matrix)[(row * Columns)..]);
    labels[row] = (x[0] + x[1] + (x[2] * x[2]) + (x[3] * x[4]) > 1.0 / 3) != (random.NextDouble() < 0.1) ? 1 : 0;
}

string[] texts = [.. labels.Select(label => label == 1 ? "yes" : "no")];
var selector = new Selector();
(string Name, Func<IEnumerable<int>> Select)[] forms =
[
    ("C", SelectInC),
    ("C#, double[,]", () => selector.Select(matrix, labels).Indices),
    ("C#, span", () => selector.Select(Flat(matrix), Columns, labels).Indices),
    ("C#, double[,], text labels", () => selector.Select(matrix, texts).Indices),
    (Copied, () => selector.Select(jagged, labels).Indices),
];

int[] expected = [.. SelectInC()];
double[][] rounds =
[
    .. Enumerable
        .Range(0, Rounds)
        .Select(_ => forms.Select(form => Seconds(form.Select)).Append(SecondsOfPlainCopy()).ToArray()),
];
bool met = true;
Console.WriteLine($"{Rows:N0} x {Columns}, {GbfrsLibrary.InstructionSet}, medians of {Rounds} rounds");
for (int form = 0; form < forms.Length; form++)
{
    double ratio = Median(round => round[form] / round[0]);
    double limit = Limit + (forms[form].Name == Copied ? Median(round => round[^1] / round[0]) : 0);
    bool missed = ratio > limit;
    Console.WriteLine(
        $"{forms[form].Name,-28} {Median(round => round[form]),7:F3} s {ratio,6:F3} x C, at most {limit:F3}"
            + (missed ? "  too slow" : "")
    );
    met &= !missed;
}

Console.WriteLine($"{"A plain copy",-28} {Median(round => round[^1]),7:F3} s");
return met ? 0 : 1;

double Median(Func<double[], double> figure) => rounds.Select(figure).Order().ElementAt(Rounds / 2);

double Seconds(Func<IEnumerable<int>> select)
{
    long start = Stopwatch.GetTimestamp();
    IEnumerable<int> chosen = select();
    double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
    return chosen.SequenceEqual(expected)
        ? seconds
        : throw new InvalidOperationException("C# and C chose different columns.");
}

// Into memory that is new to the process, as a dataset's is.
unsafe double SecondsOfPlainCopy()
{
    long start = Stopwatch.GetTimestamp();
    void* copy = NativeMemory.Alloc((nuint)matrix.Length, sizeof(double));
    Flat(matrix).CopyTo(new Span<double>(copy, matrix.Length));
    NativeMemory.Free(copy);
    return Stopwatch.GetElapsedTime(start).TotalSeconds;
}

IEnumerable<int> SelectInC()
{
    long[] chosen = new long[Columns];
    int status = gbfrs_select_matrix(ref matrix[0, 0], Rows, Columns, labels, 0, chosen, Columns, out long count);
    return status == 0
        ? chosen.Take((int)count).Select(index => (int)index)
        : throw new InvalidOperationException($"C failed with status {status}.");
}

static Span<double> Flat(double[,] values) => MemoryMarshal.CreateSpan(ref values[0, 0], values.Length);

[DllImport("gbfrs_c")]
static extern int gbfrs_select_matrix(
    ref double values,
    long rows,
    long columns,
    int[] codes,
    nint options,
    [Out] long[] chosen,
    long capacity,
    out long length
);
