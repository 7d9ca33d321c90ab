namespace TagGen.Generator;

internal static class Conditions
{
    /// <summary>The opposite of a rule's condition, which is null after a mistake.</summary>
    public static Condition? Not(this Condition? condition) => condition is null ? null : !condition;
}
