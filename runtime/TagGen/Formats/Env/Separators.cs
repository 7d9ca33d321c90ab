using System.Text;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Env;

/// <summary>What joins the items of a list or a dictionary in one variable.</summary>
internal sealed class Separators(string betweenItems, string afterKey)
{
    public static Separators Usual { get; } = new(",", ":");

    public byte[] BetweenItems { get; } = Encoding.UTF8.GetBytes(betweenItems);

    public byte[] AfterKey { get; } = Encoding.UTF8.GetBytes(afterKey);

    /// <summary>Whether each item is all that is between two separators, with its blanks and quotes, as in Go.</summary>
    public bool HasPlainItems { get; init; }

    public string NoKeySeparator =>
        this == Usual ? JoinedText.NoColon : $"must be pairs such as key{afterKey}value, with '{betweenItems}' between them";

    public static Separators Of(Field collection) => (collection.Plan as EnvMemberPlan)?.Separators ?? Usual;

    /// <summary>Quotes the part that was written from <paramref name="start"/> on, if it needs that.</summary>
    /// <returns>False if it needs that, and is a plain item.</returns>
    public bool EndPart(ref Output output, int start, bool isKey)
    {
        ReadOnlySpan<byte> afterKey = isKey ? AfterKey : default;
        if (HasPlainItems)
        {
            // The end of the part may complete a separator together with the one that follows.
            int end = output.Length;
            output.Write(isKey ? AfterKey : BetweenItems);
            int readBack = JoinedText.LengthOfPart(output.Written[start..], BetweenItems, afterKey, out _);
            output.Length = end;
            return readBack == end - start;
        }

        JoinedText.EndPart(ref output, start, BetweenItems, afterKey);
        return true;
    }
}
