namespace TagGen.Tags;

/// <summary>
/// Another library's ways that no option of a tag expresses. Only dialects imply them, as <c>habit:WriteOnly</c>, so the
/// names must stay: compiled libraries hold them.
/// </summary>
[Flags]
internal enum Habits
{
    None = 0,

    /// <summary>An empty variable is null for a nullable string too.</summary>
    EmptyIsNull = 1 << 26,

    /// <summary>
    /// A variable of Go's libraries. Every member of its name gets it, and its items are neither quoted nor trimmed.
    /// </summary>
    GoVariable = 1 << 27,

    /// <summary>The column follows the member's gorm tag, and gorm's defaults.</summary>
    Gorm = 1 << 28,

    /// <summary>The column holds JSON, also for a scalar.</summary>
    Json = 1 << 29,

    /// <summary>A map holds texts for the member, as a form does for gin.</summary>
    Form = 1 << 30,

    /// <summary>The member is written, and its key is known, but it is not read.</summary>
    WriteOnly = 1 << 0,

    /// <summary>An absent member keeps its initial value, also where the format would give it zero.</summary>
    KeepsInitial = 1 << 1,

    /// <summary>A zero is written, also where the format would leave it out.</summary>
    WritesZero = 1 << 2,

    /// <summary>An absent list reads as an empty one.</summary>
    EmptyWhenAbsent = 1 << 3,

    /// <summary>A null is written as such, also where the format would leave it out.</summary>
    WritesNull = 1 << 4,

    /// <summary>A null, or an empty list, leaves no mark of ours in the document.</summary>
    Unmarked = 1 << 5,

    /// <summary>On a type: an unknown key is an error.</summary>
    Closed = 1 << 6,

    /// <summary>On a type: it is an array, in which each member's name is its position.</summary>
    Indexed = 1 << 7,

    /// <summary>On a type: it is a map, also among arrays.</summary>
    Keyed = 1 << 8,

    /// <summary>On a union: a pair of the case's name and its object.</summary>
    Paired = 1 << 9,

    /// <summary>
    /// On a case: an object without a discriminator is of it. If it is unmarked too, it is written without one.
    /// </summary>
    Assumed = 1 << 10,

    /// <summary>Scalars are read from one another's forms, and <c>""</c> is null for a nullable that is no string.</summary>
    Lenient = 1 << 11,

    /// <summary>Numbers are written in quotes, also as the elements of a list.</summary>
    Quoted = 1 << 12,

    /// <summary>Numbers are read from quotes too.</summary>
    ReadsQuoted = 1 << 13,

    /// <summary>A null that the member cannot hold leaves it as it was.</summary>
    SkipsNull = 1 << 14,

    /// <summary>On a type: a member is known only by its exact name, and in XML only in its own namespace and place.</summary>
    ExactNames = 1 << 15,

    /// <summary>White space that is alone between two pieces of markup is no part of a string.</summary>
    SkipsBlanks = 1 << 16,

    /// <summary>A string is read without the white space at its ends.</summary>
    Trimmed = 1 << 17,
}

internal static class HabitSyntax
{
    public const string Option = "habit";

    public static Habits Parse(string name) => Enum.TryParse(name, out Habits habit) ? habit : Habits.None;

    /// <summary>The option, with the comma before it.</summary>
    public static string Spell(this Habits habit) => $",{Option}:{habit}";
}
