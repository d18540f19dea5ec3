using Avalonia.Controls;

namespace GbfrsDesktop;

/// <summary>The preview, in which each column's role and type are set.</summary>
public sealed partial class TableView : UserControl
{
    public TableView() => InitializeComponent();
}
