using System.Collections.Immutable;

namespace TagGen.Analyzers;

/// <summary>One descriptor for each kind of problem. The problem brings the message.</summary>
internal static class Descriptors
{
    private const DiagnosticSeverity Error = DiagnosticSeverity.Error;
    private const DiagnosticSeverity Warning = DiagnosticSeverity.Warning;
    private const string Category = "TagGen";

    private static readonly DiagnosticDescriptor NonPublicMember =
        new("TAG0001", "A tag on a member that is not public", "{0}", Category, Warning, true);

    private static readonly DiagnosticDescriptor NothingToEncode =
        new("TAG0002", "A tagged type with nothing to serialize", "{0}", Category, Warning, true);

    private static readonly DiagnosticDescriptor UnknownOption =
        new("TAG0003", "An unknown option", "{0}", Category, Error, true);

    private static readonly DiagnosticDescriptor SpaceInTag =
        new("TAG0004", "A space in a tag", "{0}", Category, Error, true);

    private static readonly DiagnosticDescriptor RepeatedOption =
        new("TAG0005", "A repeated option or key", "{0}", Category, Warning, true);

    private static readonly DiagnosticDescriptor OptionAsName =
        new("TAG0006", "An option in the place of the name", "{0}", Category, Warning, true);

    private static readonly DiagnosticDescriptor ForeignOption =
        new("TAG0007", "An option of another format", "{0}", Category, Warning, true);

    private static readonly DiagnosticDescriptor UnfitOption =
        new("TAG0008", "An option that has no effect here", "{0}", Category, Warning, true);

    private static readonly DiagnosticDescriptor ContradictoryOptions =
        new("TAG0009", "Options that contradict each other", "{0}", Category, Error, true);

    private static readonly DiagnosticDescriptor MalformedStructTag =
        new("TAG0010", "A malformed Go tag", "{0}", Category, Error, true);

    private static readonly DiagnosticDescriptor MisspeltKey =
        new("TAG0011", "A key that is nearly a known one", "{0}", Category, Warning, true);

    private static readonly DiagnosticDescriptor GoTagInTag =
        new("TAG0012", "A Go tag in [Tag]", "{0}", Category, Error, true);

    private static readonly DiagnosticDescriptor DuplicateName =
        new("TAG0013", "Two members with one name", "{0}", Category, Error, true);

    private static readonly DiagnosticDescriptor BadProtoNumber =
        new("TAG0014", "A wrong or missing Protobuf number", "{0}", Category, Error, true);

    private static readonly DiagnosticDescriptor NotPartial =
        new("TAG0015", "A type that is not partial", "{0}", Category, Error, true);

    private static readonly DiagnosticDescriptor NotTagged =
        new("TAG0016", "A tag in a type that is not tagged", "{0}", Category, Warning, true);

    private static readonly DiagnosticDescriptor UntaggedMemberType =
        new("TAG0017", "A member whose type is not tagged", "{0}", Category, Error, true);

    private static readonly DiagnosticDescriptor UnsupportedType =
        new("TAG0018", "A member whose type cannot be serialized", "{0}", Category, Error, true);

    private static readonly DiagnosticDescriptor UnboundConstructor =
        new("TAG0019", "A constructor that cannot be bound", "{0}", Category, Error, true);

    private static readonly DiagnosticDescriptor BadConverter =
        new("TAG0020", "A wrong converter", "{0}", Category, Error, true);

    private static readonly DiagnosticDescriptor BadUnion =
        new("TAG0021", "A wrong union case", "{0}", Category, Error, true);

    private static readonly DiagnosticDescriptor UnsupportedDeclaration =
        new("TAG0022", "A type that cannot be tagged", "{0}", Category, Error, true);

    private static readonly DiagnosticDescriptor UnknownRule =
        new("TAG0023", "An unknown rule", "{0}", Category, Error, true);

    private static readonly DiagnosticDescriptor BadRuleParameter =
        new("TAG0024", "A wrong parameter of a rule", "{0}", Category, Error, true);

    private static readonly DiagnosticDescriptor UnfitRule =
        new("TAG0025", "A rule that does not fit the type", "{0}", Category, Error, true);

    private static readonly DiagnosticDescriptor ImpossibleRange =
        new("TAG0026", "Bounds that no value passes", "{0}", Category, Error, true);

    private static readonly DiagnosticDescriptor UnknownMember =
        new("TAG0027", "A rule that names no member", "{0}", Category, Error, true);

    private static readonly DiagnosticDescriptor BadDive =
        new("TAG0028", "A misplaced dive or keys", "{0}", Category, Error, true);

    private static readonly DiagnosticDescriptor UnavailableRule =
        new("TAG0029", "A rule that TagGen does not have", "{0}", Category, Error, true);

    private static readonly DiagnosticDescriptor BadDefault =
        new("TAG0030", "A default that does not parse", "{0}", Category, Error, true);

    private static readonly DiagnosticDescriptor OmitEmptyTrap =
        new("TAG0031", "A zero that is left out, and reads back as another value", "{0}", Category, Warning, true);

    private static readonly DiagnosticDescriptor HiddenOnlyFromJson =
        new("TAG0032", "A member that is hidden from JSON alone", "{0}", Category, Warning, true);

    private static readonly DiagnosticDescriptor FormatCannotCarry =
        new("TAG0033", "A type that the format cannot carry", "{0}", Category, Warning, true);

    private static readonly DiagnosticDescriptor BadCustomRule =
        new("TAG0034", "A method that cannot be a rule", "{0}", Category, Error, true);

    private static readonly DiagnosticDescriptor NeverRead =
        new("TAG0035", "A member that is written, but never read", "{0}", Category, Warning, true);

    private static readonly DiagnosticDescriptor IgnoredAttributes =
        new("TAG0036", "Another library's attributes, without its dialect", "{0}", Category, Warning, true);

    private static readonly DiagnosticDescriptor NotFollowed =
        new("TAG0037", "Something of another library's that no dialect follows", "{0}", Category, Warning, true);

    private static readonly DiagnosticDescriptor UnionWithoutCases =
        new("TAG0038", "A member of a union that has no cases", "{0}", Category, Warning, true);

    private static readonly DiagnosticDescriptor RequiredRefusesZero =
        new("TAG0039", "The rule 'required' on a bool or an enum", "{0}", Category, DiagnosticSeverity.Info, true);

    private static readonly DiagnosticDescriptor SubclassIsCut =
        new("TAG0040", "A member whose subclasses lose their own members", "{0}", Category, DiagnosticSeverity.Info, true);

    private static readonly DiagnosticDescriptor GoTagNotFollowed =
        new("TAG0041", "A part of a Go tag that is not followed", "{0}", Category, Warning, true);

    private static readonly DiagnosticDescriptor BadGoTag =
        new("TAG0042", "A setting or value that the Go library does not have", "{0}", Category, Warning, true);

    private static readonly DiagnosticDescriptor TagsIgnored =
        new("TAG0043", "A call to a serializer that ignores tags", "{0}", Category, Warning, true);

    /// <summary>In the order of <see cref="ProblemKind"/>.</summary>
    public static ImmutableArray<DiagnosticDescriptor> All { get; } =
    [
        NonPublicMember, NothingToEncode, UnknownOption, SpaceInTag, RepeatedOption, OptionAsName, ForeignOption,
        UnfitOption, ContradictoryOptions, MalformedStructTag, MisspeltKey, GoTagInTag, DuplicateName, BadProtoNumber,
        NotPartial, NotTagged, UntaggedMemberType, UnsupportedType, UnboundConstructor, BadConverter, BadUnion,
        UnsupportedDeclaration, UnknownRule, BadRuleParameter, UnfitRule, ImpossibleRange, UnknownMember, BadDive,
        UnavailableRule, BadDefault, OmitEmptyTrap, HiddenOnlyFromJson, FormatCannotCarry, BadCustomRule, NeverRead,
        IgnoredAttributes, NotFollowed, UnionWithoutCases, RequiredRefusesZero, SubclassIsCut, GoTagNotFollowed, BadGoTag,
        TagsIgnored,
    ];

    public static DiagnosticDescriptor Of(ProblemKind kind) => All[(int)kind - 1];
}
