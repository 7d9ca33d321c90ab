using TagGen.Engine;

namespace TagGen.Formats.Env;

/// <summary>Goes through the elements, or the keys and values, that are joined in one variable.</summary>
internal ref struct JoinedItems(int variable, ReadOnlySpan<byte> text)
{
    private readonly ReadOnlySpan<byte> text = text;
    private int position;

    public readonly int Variable => variable;

    public readonly bool HasNext => !text.IsEmpty && position <= text.Length;

    /// <summary>
    /// Whether our writer could have joined some strings to this text. Earlier releases did so also where it looks like JSON.
    /// </summary>
    public static bool IsAsWritten(ReadOnlySpan<byte> text, Separators separators, bool hasKeys, VariableSet variables)
    {
        var items = new JoinedItems(0, text);
        var again = new Output(stackalloc byte[256], int.MaxValue);
        bool isKey = hasKeys;
        for (bool isFirst = true; items.HasNext; isFirst = false, isKey = hasKeys && !isKey)
        {
            if (!isFirst)
                again.Write(hasKeys && !isKey ? separators.AfterKey : separators.BetweenItems);

            int start = again.Length;
            again.Write(items.Next(separators, isKey, variables, out bool isQuoted));
            if (isQuoted || again.Length > start)
                separators.EndPart(ref again, start, isKey);
        }

        bool isSame = isKey == hasKeys && again.Written.SequenceEqual(text);
        again.Dispose();
        return isSame;
    }

    /// <summary>Whether the part that was taken last ended as a key does.</summary>
    public readonly bool IsAfterKey(Separators separators) => HasNext && text[..position].EndsWith(separators.AfterKey);

    public ReadOnlySpan<byte> Next(Separators separators, bool isKey, VariableSet variables, out bool isQuoted)
    {
        ReadOnlySpan<byte> afterKey = isKey ? separators.AfterKey : default;
        if (separators.HasPlainItems)
        {
            ReadOnlySpan<byte> rest = text[position..];
            int length = JoinedText.LengthOfPart(rest, separators.BetweenItems, afterKey, out int separatorLength);
            position += length + separatorLength;
            isQuoted = false;
            return rest[..length];
        }

        ReadOnlySpan<byte> part = JoinedText.NextRaw(text, ref position, separators.BetweenItems, afterKey, out isQuoted);
        if (!isQuoted || !part.Contains(DoubledQuotes.Quote))
            return part;

        int start = variables.StoredLength;
        variables.Advance(DoubledQuotes.Undouble(part, variables.Reserve(part.Length)));
        return variables.TextOf(variables.StoredSince(start));
    }
}
