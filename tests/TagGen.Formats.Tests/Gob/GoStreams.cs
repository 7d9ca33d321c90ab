namespace TagGen.Tests.Gob;

/// <summary>The streams that Go wrote, and those of ours that it read. Go/main.go makes and checks the two files.</summary>
internal static class GoStreams
{
    public static IReadOnlyDictionary<string, byte[]> FromGo { get; } = Load("from-go.txt");

    public static IReadOnlyDictionary<string, byte[]> ToGo { get; } = Load("to-go.txt");

    // After a deliberate change, put the line from the message into to-go.txt, and have Go check that file.
    public static void AssertGoRead(string name, byte[] written) =>
        Assert.True(
            written.SequenceEqual(ToGo.GetValueOrDefault(name, [])),
            $"Go has not read: {name} {Convert.ToHexStringLower(written)}");

    private static Dictionary<string, byte[]> Load(string file) =>
        File.ReadLines(Path.Combine(AppContext.BaseDirectory, "Go", file))
            .Select(line => line.Split(' '))
            .ToDictionary(parts => parts[0], parts => Convert.FromHexString(parts[1]));
}
