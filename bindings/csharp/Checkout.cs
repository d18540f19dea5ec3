namespace Gbfrs.Tests;

/// <summary>The files that the tests read.</summary>
internal static class Checkout
{
    public static string Wine => PathOf("examples/data/wine.csv");

    public static string PathOf(string relative) =>
        Path.Combine((string)AppContext.GetData("RepositoryRoot")!, relative);
}

/// <summary>A folder for the files that a test writes.</summary>
internal sealed class Scratch : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("gbfrs");

    public string PathOf(string name) => Path.Combine(_folder.FullName, name);

    public string Write(string name, params IEnumerable<string> lines)
    {
        File.WriteAllLines(PathOf(name), lines);
        return PathOf(name);
    }

    public void Dispose() => _folder.Delete(recursive: true);
}
