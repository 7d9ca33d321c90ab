using TagGen.Extensibility;

namespace TagGen.Engine.Outside;

/// <summary>Asks an outside reader where the items of a stream end.</summary>
internal sealed class OutsideSplitter(FormatReader reader, bool isText) : ItemSplitter
{
    public override Split Next(ReadOnlySpan<byte> held, bool isFinal)
    {
        if (held.IsEmpty || (isText && !held.ContainsAnyExcept(" \t\r\n"u8)))
            return isFinal ? Split.End : Split.Wait;

        int length;
        try
        {
            length = reader.FindEnd(held);
        }
        catch (Exception refusal) when (Pass.IsRefusal(refusal))
        {
            return Split.Fail(0, refusal.Message);
        }

        if (length > 0 && length <= held.Length)
            return Split.Item(length);

        return isFinal ? Split.Item(held.Length) : Split.Wait;
    }
}
