namespace TagGen.Tests.Validation.Formats;

/// <summary>Values that each format must accept and refuse.</summary>
internal static partial class FormatExamples
{
    public static readonly Dictionary<string, Example> ByMethod = Text.Concat(Network).Concat(Codes)
        .SelectMany(example => example.Methods.Split(' ').Select(method => (method, example)))
        .ToDictionary();

    /// <summary>The examples of one or more methods, whose names are apart by spaces.</summary>
    internal sealed record Example(string Methods, string[] Valid, string[] Invalid);
}
