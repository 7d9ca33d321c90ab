using System.Text;

namespace TagGen.Tests.MsgPack;

/// <summary>A value at the root, without an object around it.</summary>
[Tagged(Transparent = true)]
public sealed partial record Bare<T>(T Value);

/// <summary>Messages as hexadecimal, in which <c>'name'</c> stands for a short string.</summary>
internal static class Wire
{
    public static MsgPackCodec Maps => MsgPackCodec.Default;

    public static MsgPackCodec Arrays { get; } = MsgPackCodec.Default with { CompactArrays = true };

    public static byte[] Bytes(string spelling) =>
    [
        .. spelling.Split('\'').SelectMany((part, index) => index % 2 == 0
            ? Convert.FromHexString(part.Replace(" ", "").Replace("-", ""))
            : [(byte)(0xA0 + Encoding.UTF8.GetByteCount(part)), .. Encoding.UTF8.GetBytes(part)]),
    ];

    public static T Read<T>(string spelling, MsgPackCodec? codec = null)
        where T : ITagged<T> => (codec ?? Maps).Decode<T>(Bytes(spelling));

    public static TagError Refusal<T>(string spelling, MsgPackCodec? codec = null)
        where T : ITagged<T> => Assert.Single(Assert.Throws<TagException>(() => Read<T>(spelling, codec)).Errors);

    public static void AssertTravels<T>(T value, string spelling, MsgPackCodec? codec = null)
        where T : ITagged<T>
    {
        Assert.Equal(Convert.ToHexString(Bytes(spelling)), Convert.ToHexString((codec ?? Maps).Encode(value)));
        Assert.Empty(value.Diff(Read<T>(spelling, codec)));
    }
}
