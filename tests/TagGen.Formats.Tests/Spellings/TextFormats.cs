namespace TagGen.Tests.Spellings;

[Tagged]
public sealed partial record One<T>(T V);

/// <summary>The generator has to see each closed type that generic test code builds.</summary>
public sealed record ClosedOnes(One<Stage> Stage, One<Rights> Rights, One<Grade> Grade);

public enum Stage
{
    [Tag(",fallback")] Unknown,
    InProgress,
    [Tag("on-hold,alias:put aside")] OnHold,
}

[Flags]
public enum Rights
{
    None = 0,
    ReadOnly = 1,
    RunAs = 2,
}

public enum Grade
{
    A,
    [Tag("12")] Twelve,
    [Tag("re_sign")] SignAgain,
    Resign,
}

/// <summary>Puts one text into a document of each text format.</summary>
internal static class TextFormats
{
    public static TextCodec[] Codecs { get; } =
        [JsonCodec.Default, YamlCodec.Default, TomlCodec.Default, XmlCodec.Default, CsvCodec.Default, EnvCodec.Default];

    public static void AssertReads<T>(T expected, string text) => Assert.All(Codecs, codec =>
        Assert.Equal(expected, codec.Decode<One<T>>(codec.Encode(new One<string>(text))).V));

    public static void AssertRefuses<T>(string text, string words) => Assert.All(Codecs, codec => Assert.Contains(
        words, Assert.Throws<TagException>(() => codec.Decode<One<T>>(codec.Encode(new One<string>(text)))).Message));
}
