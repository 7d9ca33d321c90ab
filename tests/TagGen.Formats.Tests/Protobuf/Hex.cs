namespace TagGen.Tests.Protobuf;

/// <summary>Messages as hexadecimal text, in which spaces are only for the reader.</summary>
internal static class Hex
{
    public static ProtobufCodec Proto => ProtobufCodec.Default;

    public static byte[] Bytes(string hex) => Convert.FromHexString(hex.Replace(" ", ""));

    public static T Read<T>(string hex)
        where T : ITagged<T> => Proto.Decode<T>(Bytes(hex));

    public static void AssertWrites<T>(string hex, T value)
        where T : ITagged<T> => Assert.Equal(hex.Replace(" ", ""), Convert.ToHexStringLower(Proto.Encode(value)));

    public static void AssertTravelsAs<T>(string hex, T value)
        where T : ITagged<T>
    {
        AssertWrites(hex, value);
        Assert.Empty(value.Diff(Read<T>(hex)));
    }

    public static TagError ReadError<T>(string hex)
        where T : ITagged<T> => Assert.Single(Assert.Throws<TagException>(() => Read<T>(hex)).Errors);

    public static TagError WriteError<T>(T value)
        where T : ITagged<T> => Assert.Single(Assert.Throws<TagException>(() => Proto.Encode(value)).Errors);
}
