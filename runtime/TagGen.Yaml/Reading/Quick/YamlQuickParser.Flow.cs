using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using TagGen.Engine;

namespace TagGen.Formats.Yaml;

// Collections in brackets. Their lines have to be indented further than the block around them.
internal ref partial struct YamlQuickParser
{
    private int ParseFlow(int parent, int blockIndent, int depth)
    {
        bool isMap = Current == '{';
        int closing = isMap ? '}' : ']';
        int container = tree.CreateContainer(isMap ? ValueKind.Map : ValueKind.List, parent, position++);
        if (!tree.AllowsDepth(depth, container) || !TryFindToken(blockIndent))
            return 0;

        while (Current != closing)
        {
            if (isMap && !TryParseFlowKey(container, blockIndent))
                return 0;

            int value = Current switch
            {
                '[' or '{' => ParseFlow(container, blockIndent, depth + 1),
                '*' => ParseAlias(container),
                _ => ParseFlowScalar(blockIndent),
            };
            if (value == 0 || !TryFindToken(blockIndent))
                return 0;

            tree.Attach(container, value);
            if (Current != closing && !TrySkipComma(blockIndent))
                return 0;
        }

        position++;
        return container;
    }

    private bool TryParseFlowKey(int map, int blockIndent)
    {
        int key = ParseFlowScalar(blockIndent);
        if (key == 0 || Current != ':' || !IsUsualKey(key) || IsMergeKey(key))
            return false;

        position++;
        tree.Attach(map, key);
        return TryFindToken(blockIndent);
    }

    private bool TrySkipComma(int blockIndent)
    {
        if (Current != ',')
            return false;

        position++;
        return TryFindToken(blockIndent);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryFindToken(int blockIndent)
    {
        position = EndOfSpaces(position);
        return Current is > ' ' and not '#' || (TryEndLine() && indent > blockIndent);
    }

    private int ParseFlowScalar(int blockIndent)
    {
        if (Current is '"' or '\'')
            return ParseQuoted(blockIndent);
        if (!IsPlainStart(Current) && !(Current == '-' && !IsEndOfFlowText(tree.ByteAt(position + 1))))
            return 0;

        int start = position;
        for (; ; position++)
        {
            position = CharacterRules.FindRefused<PlainInFlow>(tree.Source, position);
            bool goesOn = Current == ':' ? !IsEndOfFlowText(tree.ByteAt(position + 1)) : IsAtHashInText(position);
            if (!goesOn)
                return Current == ':' && !IsAtColon ? 0 : CreatePlain(start, position);
        }
    }

    private static bool IsEndOfFlowText(int next) => next is <= ' ' or ',' or '[' or ']' or '{' or '}' or '?';

    private readonly struct PlainInFlow : ICharacterRule
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector128<byte> Refused(Vector128<byte> bytes)
        {
            // Braces differ from square brackets in one bit.
            Vector128<byte> folded = bytes | Vector128.Create((byte)' ');
            return PlainInBlock.Refused(bytes) | bytes.Is(',') | bytes.Is('?') | folded.Is('{') | folded.Is('}');
        }
    }
}
