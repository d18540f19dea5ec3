using Avalonia.Controls;

namespace GbfrsDesktop;

/// <summary>The chosen features, the suspect rows and the two charts.</summary>
public sealed partial class ResultsView : UserControl
{
    public ResultsView() => InitializeComponent();
}
