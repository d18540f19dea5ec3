using System.ComponentModel;
using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Gbfrs;

/// <summary>
/// Writes a <see cref="ClassWeight"/> as "auto", "none", "balanced" or an object of weights by class. It is public
/// only so that System.Text.Json's source generator can name it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ClassWeightJsonConverter : JsonConverter<ClassWeight>
{
    /// <inheritdoc/>
    public override ClassWeight Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        JsonElement value = JsonElement.ParseValue(ref reader);
        if (value.ValueKind == JsonValueKind.String)
        {
            ClassWeight[] named = [ClassWeight.Auto, ClassWeight.None, ClassWeight.Balanced];
            return named.FirstOrDefault(rule => value.ValueEquals(rule.ToString())) ?? throw Refusal(value);
        }

        if (
            value.ValueKind != JsonValueKind.Object
            || value.EnumerateObject().Any(weight => weight.Value.ValueKind != JsonValueKind.Number)
        )
        {
            throw Refusal(value);
        }

        var weights = value.EnumerateObject().ToDictionary(weight => weight.Name, weight => weight.Value.GetDouble());
        return weights.Count == 0 ? ClassWeight.Auto : ClassWeight.Of(weights);
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, ClassWeight value, JsonSerializerOptions options)
    {
        if (!value.Items.All(item => item.Contains('=')))
        {
            writer.WriteStringValue(value.ToString());
            return;
        }

        writer.WriteStartObject();
        foreach (string item in value.Items)
        {
            string weight = item.Split('=').Last();
            writer.WriteNumber(item.Remove(item.LastIndexOf('=')), double.Parse(weight, CultureInfo.InvariantCulture));
        }

        writer.WriteEndObject();
    }

    private static JsonException Refusal(JsonElement value) =>
        new($"A class weight is \"auto\", \"none\", \"balanced\" or an object of numbers, not {value.GetRawText()}.");
}
