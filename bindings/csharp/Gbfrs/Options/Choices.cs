namespace Gbfrs;

/// <summary>A selection method.</summary>
public enum Method
{
    /// <summary>The default: the most accurate when labels are noisy, and needs no tuning.</summary>
    Robust,

    /// <summary>Granular-ball fuzzy rough sets, as the paper gives them.</summary>
    Paper,

    /// <summary>The classic fuzzy rough set, with each row as its own ball.</summary>
    Frs,

    /// <summary>Fuzzy neighbourhood rough sets.</summary>
    Fnrs,

    /// <summary>The neighbourhood discrimination index.</summary>
    Handi,

    /// <summary>Attribute reduction by fuzzy information entropy.</summary>
    FarFie,

    /// <summary>Selection by the neighbourhood decision error.</summary>
    FsNdem,

    /// <summary>Reduction by a fuzzy discernibility matrix.</summary>
    Frdmar,
}

/// <summary>What is being predicted.</summary>
public enum TargetKind
{
    /// <summary>As an option: a continuous label is a number, and any other holds classes.</summary>
    Auto,

    /// <summary>A class.</summary>
    Class,

    /// <summary>A number, such as a price.</summary>
    Number,

    /// <summary>The time to an event, which for some rows had not happened when observation ended.</summary>
    Survival,
}

/// <summary>What <see cref="Method.Paper"/> does with overlapping balls of different labels.</summary>
public enum Overlap
{
    /// <summary>Splits them until none overlap.</summary>
    Split,

    /// <summary>Keeps them, which leaves far fewer balls.</summary>
    Keep,
}

/// <summary>The rule that ends the search of <see cref="Method.Paper"/> and <see cref="Method.Frs"/>.</summary>
public enum StopRule
{
    /// <summary>Stops when no feature adds more than <see cref="Selector.MinSignificance"/>.</summary>
    Significance,

    /// <summary>Stops when the dependency does not rise.</summary>
    NoIncrease,
}

/// <summary>Whether an evaluation's label noise reaches the test rows.</summary>
public enum TestLabels
{
    /// <summary>The test rows keep their labels.</summary>
    Clean,

    /// <summary>Their labels are flipped at the same rate.</summary>
    Noisy,
}

/// <summary>The format of a table file.</summary>
public enum InputFormat
{
    /// <summary>Told from the content.</summary>
    Auto,

    /// <summary>Delimited text: CSV or TSV.</summary>
    Csv,

    /// <summary>ARFF, dense or sparse.</summary>
    Arff,

    /// <summary>LIBSVM.</summary>
    Libsvm,
}

/// <summary>The character between the fields of delimited text.</summary>
public enum Delimiter
{
    /// <summary>Told from the content.</summary>
    Auto,

    /// <summary>A comma.</summary>
    Comma,

    /// <summary>A semicolon.</summary>
    Semicolon,

    /// <summary>A tab.</summary>
    Tab,

    /// <summary>One or more spaces.</summary>
    Space,

    /// <summary>A vertical bar.</summary>
    Pipe,
}

/// <summary>The decimal mark of a file's numbers.</summary>
public enum DecimalMark
{
    /// <summary>Told from the content.</summary>
    Auto,

    /// <summary>As in 1.5.</summary>
    Point,

    /// <summary>As in 1,5.</summary>
    Comma,
}

/// <summary>The encoding of a table file.</summary>
public enum FileEncoding
{
    /// <summary>Told from the content.</summary>
    Auto,

    /// <summary>UTF-8.</summary>
    Utf8,

    /// <summary>UTF-16, little-endian.</summary>
    Utf16LE,

    /// <summary>UTF-16, big-endian.</summary>
    Utf16BE,

    /// <summary>Windows-1252.</summary>
    Windows1252,
}

/// <summary>How to read a date such as 01/02/2024.</summary>
public enum DateOrder
{
    /// <summary>Told from the content.</summary>
    Auto,

    /// <summary>Day, month, year.</summary>
    Dmy,

    /// <summary>Month, day, year.</summary>
    Mdy,
}
