using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using TagGen.Engine;

namespace TagGen.Formats.Yaml;

// Spaces, comments and line breaks. False means giving up.
internal ref partial struct YamlQuickParser
{
    /// <summary>Goes over the rest of a line, which may hold a comment, and on to the next content.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryEndLine()
    {
        if (Current != '\n')
            return TrySkipRestOfLine() && TryFindContent();

        position++;
        return TryFindContent();
    }

    private bool TrySkipRestOfLine()
    {
        position = EndOfSpaces(position);
        if (Current == '#' && tree.ByteAt(position - 1) == ' ')
            position = CharacterRules.FindRefused<LineContent>(tree.Source, position);

        return Current == 0 || TrySkipLineBreak();
    }

    /// <summary>From the start of a line: goes over empty lines and comments, and sets the indent.</summary>
    private bool TryFindContent()
    {
        while (true)
        {
            int lineStart = position, content = CharacterRules.FindRefused<Spaces>(tree.Source, lineStart);
            int first = tree.ByteAt(content);
            position = content;
            if (first > ' ' && first != '#')
            {
                indent = content == lineStart && first <= '.' && IsAtMarker() ? Outside : content - lineStart;
                return true;
            }

            if (first == '#')
                position = CharacterRules.FindRefused<LineContent>(tree.Source, content);
            if (Current == 0)
            {
                indent = Outside;
                return true;
            }

            if (!TrySkipLineBreak())
                return false;
        }
    }

    private readonly bool IsAtMarker() => YamlSplitter.StartsWithMarker(tree.Source[position..]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TrySkipLineBreak()
    {
        int lineFeed = Current == '\r' ? position + 1 : position;
        if (tree.ByteAt(lineFeed) != '\n')
            return false;

        position = lineFeed + 1;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int EndOfSpaces(int at)
    {
        while (tree.ByteAt(at) == ' ')
            at++;

        return at;
    }

    private readonly struct Spaces : ICharacterRule
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector128<byte> Refused(Vector128<byte> bytes) => ~bytes.Is(' ');
    }
}
