using System.Text.Json;

namespace TagGen.Testing;

/// <summary>The public suites, which stand outside the repository in the folder that TAGGEN_DATA names.</summary>
public static class TestData
{
    public static string? Folder { get; } =
        Environment.GetEnvironmentVariable("TAGGEN_DATA") is { Length: > 0 } folder ? folder : null;

    public static string? SkipReason => Folder is null ? "Set TAGGEN_DATA to the folder of the public test data." : null;

    public static byte[] Read(string path) => File.ReadAllBytes(Path.Combine(Folder!, path));

    /// <summary>The value of <see cref="Corpus.Shipment.Example"/> as Go's libraries wrote it.</summary>
    public static byte[] Shipment(string extension) =>
        File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "Wire", $"shipment.{extension}"));

    public static IEnumerable<SuiteCase> Cases(string path) => File.ReadLines(Path.Combine(Folder!, path))
        .Select(line => JsonElement.Parse(line))
        .Select(record => new SuiteCase(
            record.GetProperty("name").GetString()!,
            record.GetProperty("input_base64").GetBytesFromBase64(),
            record.GetProperty("valid") is { ValueKind: not JsonValueKind.Null } valid ? valid.GetBoolean() : null,
            record));
}

/// <summary>One case of a suite. Where <paramref name="IsValid"/> is null, either verdict is right.</summary>
public sealed record SuiteCase(string Name, byte[] Input, bool? IsValid, JsonElement Record);

/// <summary>A fact that needs <see cref="TestData"/>, and is skipped visibly without it.</summary>
public sealed class DataFactAttribute : FactAttribute
{
    public DataFactAttribute() => Skip = TestData.SkipReason;
}

/// <inheritdoc cref="DataFactAttribute"/>
public sealed class DataTheoryAttribute : TheoryAttribute
{
    public DataTheoryAttribute() => Skip = TestData.SkipReason;
}
