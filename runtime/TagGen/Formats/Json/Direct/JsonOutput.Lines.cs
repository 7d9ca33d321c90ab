using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using TagGen.Engine;
using TagGen.Formats.Json;

namespace TagGen.CompilerServices;

// Indentation, and the slow way into each step that would begin a line.
public ref partial struct JsonOutput
{
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int BreakLine(int at)
    {
        // A break and a vector of spaces are written whatever the width.
        long width = (long)depth * spacesPerLevel;
        if (spacesPerLevel <= 0 || width > Vector256<byte>.Count || !HasRoom(at, Vector256<byte>.Count + 1))
            return BreakAnyLine(at);

        Unchecked.Write(Buffer, at, (byte)'\n');
        Unchecked.Write(Buffer, at + 1, Vector256.Create((byte)' '));
        return at + 1 + (int)width;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int BreakAnyLine(int at)
    {
        if (indenting is null)
            return Reserve(at);

        output.Length = Reserve(at);
        JsonLayout.BreakLine(ref output, depth, indenting);
        Refresh();
        return Reserve(output.Length);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int PrepareToClose(int at)
    {
        at = Reserve(at);
        if (Buffer[at - 1] != ',')
            return at;

        return indenting is null ? at - 1 : BreakLine(at - 1);
    }
}
