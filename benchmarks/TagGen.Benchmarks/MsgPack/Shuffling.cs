using System.Buffers;
using MessagePack;

namespace TagGen.Benchmarks.MsgPack;

/// <summary>Makes a message look as if another program had written it.</summary>
internal static class Shuffling
{
    /// <summary>Gives each map an unknown key, and puts its entries in a random order.</summary>
    public static byte[] Shuffle(byte[] message)
    {
        var reader = new MessagePackReader(message);
        return Copy(ref reader, new Random(1));
    }

    private static byte[] Copy(ref MessagePackReader reader, Random random)
    {
        bool isMap = reader.NextMessagePackType == MessagePackType.Map;
        if (!isMap && reader.NextMessagePackType != MessagePackType.Array)
            return reader.ReadRaw().ToArray();

        var parts = new byte[isMap ? reader.ReadMapHeader() : reader.ReadArrayHeader()][];
        for (int i = 0; i < parts.Length; i++)
            parts[i] = isMap ? [.. Copy(ref reader, random), .. Copy(ref reader, random)] : Copy(ref reader, random);

        var output = new ArrayBufferWriter<byte>();
        var writer = new MessagePackWriter(output);
        if (isMap)
        {
            byte[] unknown = [.. MessagePackSerializer.Serialize("Remark"), .. MessagePackSerializer.Serialize("not a member")];
            parts = [.. parts, unknown];
            random.Shuffle(parts);
            writer.WriteMapHeader(parts.Length);
        }
        else
        {
            writer.WriteArrayHeader(parts.Length);
        }

        writer.Flush();
        return [.. output.WrittenSpan, .. parts.SelectMany(part => part)];
    }
}
