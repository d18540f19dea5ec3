// Selects features from a table file, lists its most suspect labels, and checks that selecting helped.
using Gbfrs;

if (args.Length is not (1 or 2))
{
    Console.Error.WriteLine("usage: dotnet run -- FILE [LABEL]");
    return 2;
}

using var cancel = new CancellationTokenSource();
Console.CancelKeyPress += (_, key) =>
{
    key.Cancel = true;
    cancel.Cancel();
};

try
{
    using Dataset table = Dataset.Read(args[0], new ReadOptions { Label = args.ElementAtOrDefault(1) });
    var selector = new Selector { MaxFeatures = 10, Seed = 1 };

    Selection selection = await selector.SelectAsync(table, cancellationToken: cancel.Token);
    Console.WriteLine($"{selection.Selected.Count} of {table.Features.Count} features predict {table.LabelName}:");
    foreach (SelectedFeature feature in selection.Selected)
    {
        Console.WriteLine(
            $"  {feature.Name,-32} dependency {feature.Dependency:F3}  relevance {feature.Relevance:F3}"
        );
    }

    using Suspects suspects = await selector.FindSuspectsAsync(table, selection, cancellationToken: cancel.Token);
    foreach (Suspect row in suspects.Worst(3))
    {
        Console.WriteLine(
            $"Line {row.Line} is labelled {row.Label}; the balls suggest {row.Suggested} ({row.Score:F2})."
        );
    }

    Console.WriteLine(await selector.EvaluateAsync(table, cancellationToken: cancel.Token));
    return 0;
}
catch (Exception error) when (error is GbfrsException or IOException or OperationCanceledException)
{
    Console.Error.WriteLine(error.Message);
    return 1;
}
