using Microsoft.CodeAnalysis;

namespace TagGen.Generator;

/// <summary>The kinds of mistake. Each number is that of a diagnostic, so none may ever change.</summary>
internal enum ProblemKind
{
    NonPublicMember = 1,
    NothingToEncode = 2,
    UnknownOption = 3,
    SpaceInTag = 4,
    RepeatedOption = 5,
    OptionAsName = 6,
    ForeignOption = 7,
    UnfitOption = 8,
    ContradictoryOptions = 9,
    MalformedStructTag = 10,
    MisspeltKey = 11,
    GoTagInTag = 12,
    DuplicateName = 13,
    BadProtoNumber = 14,
    NotPartial = 15,
    NotTagged = 16,
    UntaggedMemberType = 17,
    UnsupportedType = 18,
    UnboundConstructor = 19,
    BadConverter = 20,
    BadUnion = 21,
    UnsupportedDeclaration = 22,
    UnknownRule = 23,
    BadRuleParameter = 24,
    UnfitRule = 25,
    ImpossibleRange = 26,
    UnknownMember = 27,
    BadDive = 28,
    UnavailableRule = 29,
    BadDefault = 30,
    OmitEmptyTrap = 31,
    HiddenOnlyFromJson = 32,
    FormatCannotCarry = 33,
    BadCustomRule = 34,
    NeverRead = 35,
    IgnoredAttributes = 36,
    NotFollowed = 37,
    UnionWithoutCases = 38,
    RequiredRefusesZero = 39,
    SubclassIsCut = 40,
    GoTagNotFollowed = 41,
    BadGoTag = 42,
    TagsIgnored = 43,
}

/// <summary>Some characters of a tag.</summary>
internal readonly record struct TagSpan(WrittenTag Tag, int Start, int Length);

/// <summary>A mistake, at some characters of a tag, or else at an attribute or a symbol.</summary>
internal sealed record Problem(ProblemKind Kind, string Message)
{
    public TagSpan? Span { get; init; }

    public AttributeData? Attribute { get; init; }

    public ISymbol? Symbol { get; init; }

    /// <summary>The text that mends the span.</summary>
    public string? Replacement { get; init; }

    /// <summary>The declaration that a fix has to change, where that is not the place of the mistake.</summary>
    public ISymbol? Subject { get; init; }
}

/// <summary>What the parser finds wrong. The generator ignores it and emits what it can; the analyzer reports it.</summary>
internal sealed class Problems : List<Problem>
{
    public void Add(ProblemKind kind, ISymbol symbol, string message, ISymbol? subject = null) =>
        Add(new Problem(kind, message) { Symbol = symbol, Subject = subject });

    public void Add(ProblemKind kind, AttributeData attribute, string message) =>
        Add(new Problem(kind, message) { Attribute = attribute });

    public void Add(ProblemKind kind, TagSpan span, string message, string? replacement = null) =>
        Add(new Problem(kind, message) { Span = span, Replacement = replacement });
}
