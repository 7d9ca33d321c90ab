using System.Runtime.CompilerServices;
using TagGen.Engine;
using TagGen.Formats.Json;

namespace TagGen.CompilerServices;

// Steps over values that no member takes, and checks all of them.
public ref partial struct JsonInput
{
    /// <summary>Steps over any value.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public int Skip(int at)
    {
        switch (Begin(ref at))
        {
            case (byte)'"':
                at = EndOfString(at);
                break;
            case (byte)'{':
                return SkipObject(at);
            case (byte)'[':
                return SkipList(at);
            case (byte)'t':
                at = HasAt(at, "true"u8) ? at + 4 : Failed;
                break;
            case (byte)'f':
                at = HasAt(at, "false"u8) ? at + 5 : Failed;
                break;
            case (byte)'n':
                at = HasAt(at, "null"u8) ? at + 4 : Failed;
                break;
            case 0:
                return Failed;
            default:
                at = Math.Max(DecimalParts.Scan(Text, at, out _), Failed);
                break;
        }

        return After(at);
    }

    /// <summary>The position after the string whose quote stands at <paramref name="at"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal readonly int EndOfString(int at)
    {
        int end = JsonStrings.SkipPlain(Text, at + 1);
        return At(end) == '"' ? end + 1 : JsonUnescaping.FindEnd(Text, end);
    }

    private int SkipObject(int at)
    {
        for (at = Open(at, (byte)'{'); At(at) == '"';)
            at = Skip(AfterKey(EndOfString(at)));

        return At(at) == '}' ? Close(at) : Failed;
    }

    private int SkipList(int at)
    {
        for (at = Open(at, (byte)'['); at >= 0 && At(at) != ']';)
            at = Skip(at);

        return Close(at);
    }
}
