// Cross-validates an ML.NET pipeline that selects features before it trains, then saves the model and loads it again.
using Gbfrs;
using Microsoft.ML;
using Microsoft.ML.Data;

if (args.Length != 1)
{
    Console.Error.WriteLine("usage: dotnet run -- FILE   (a CSV file with a header, numbers, and the class last)");
    return 2;
}

var ml = new MLContext(seed: 1);
int columns = File.ReadLines(args[0]).First().Split(',').Length;
var source = new MultiFileSource(args[0]);

// Given a sample of the data, the loader names the slots after the header.
TextLoader loader = ml.Data.CreateTextLoader(
    [new("Features", DataKind.Single, 0, columns - 2), new("Class", DataKind.String, columns - 1)],
    separatorChar: ',',
    hasHeader: true,
    dataSample: source
);
IDataView data = loader.Load(source);

var selector = new Selector { MaxFeatures = 5 };
var pipeline = ml
    .Transforms.Conversion.MapValueToKey("Label", "Class")
    .Append(ml.Transforms.FeatureSelection.SelectFeaturesBasedOnGbfrs("Chosen", "Features", selector: selector))
    .Append(ml.Transforms.NormalizeMeanVariance("Chosen", fixZero: false))
    .Append(ml.MulticlassClassification.Trainers.LbfgsMaximumEntropy(featureColumnName: "Chosen"));

// Each fold selects on its own training rows, so the test rows have no part in the choice.
var folds = ml.MulticlassClassification.CrossValidate(data, pipeline, numberOfFolds: 5);
Console.WriteLine($"Cross-validated accuracy: {folds.Average(fold => fold.Metrics.MicroAccuracy):P0}");

using var file = new MemoryStream();
ml.Model.Save(pipeline.Fit(data), data.Schema, file);
ITransformer loaded = new MLContext().Model.Load(file, out DataViewSchema input);

VBuffer<ReadOnlyMemory<char>> names = default;
loaded.GetOutputSchema(input)["Chosen"].GetSlotNames(ref names);
Console.WriteLine($"The saved model uses: {string.Join(", ", names.DenseValues())}");
return 0;
