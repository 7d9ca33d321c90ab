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

    public string NoKeySeparator =>
        this == Usual ? JoinedText.NoColon : $"must be pairs such as key{afterKey}value, with '{betweenItems}' between them";

    public static Separators Of(Field collection) => (collection.Plan as EnvMemberPlan)?.Separators ?? Usual;

    /// <summary>Quotes the part that was written from <paramref name="start"/> on, if it needs that.</summary>
    public void EndPart(ref Output output, int start, bool isKey) =>
        JoinedText.EndPart(ref output, start, BetweenItems, isKey ? AfterKey : default);
}
