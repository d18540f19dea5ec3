namespace Gbfrs.ML;

/// <summary>Collects the cursor's current row into a batch.</summary>
internal interface ICollector
{
    void AddRow();
}

/// <summary>One column's values in the current batch.</summary>
internal sealed class Collector<T>(Func<T> get) : ICollector
{
    private readonly List<T> _items = [];

    public void AddRow() => _items.Add(get());

    public T[] Take()
    {
        T[] items = [.. _items];
        _items.Clear();
        return items;
    }
}
