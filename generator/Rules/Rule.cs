using Microsoft.CodeAnalysis;
using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>One row of the rule table.</summary>
/// <param name="Name">The name in a tag.</param>
/// <param name="Parameter">What follows the equals sign: null for nothing, in brackets if it may be left out.</param>
/// <param name="Fits">The values that it can be about.</param>
/// <param name="Message">What follows the path in the error, with <c>{0}</c> for the parameter.</param>
/// <param name="Check">Gives the condition under which a value passes, or null after reporting a mistake.</param>
internal sealed record Rule(string Name, string? Parameter, Fits Fits, string Message, Func<RuleUse, Condition?> Check)
{
    /// <summary>Whether the check copes with a null itself. Any other rule fails on one.</summary>
    public bool SeesNull { get; init; }

    /// <summary>The message for a string or collection, with <c>{1}</c> for what is counted.</summary>
    public string? SizeMessage { get; init; }
}

/// <summary>One use of a rule on one value.</summary>
internal sealed class RuleUse(RuleScope scope, WrittenTag tag, RulePart part, Subject subject)
{
    public RuleScope Scope => scope;

    public Subject Subject => subject;

    /// <summary>The value with its declared type, before anything is looked through.</summary>
    public (string Variable, ITypeSymbol Type) Declared { get; init; } = (subject.Value, subject.Shape.Type);

    public string Name => part.Name;

    public string Parameter => part.Parameter ?? "";

    public string Quoted => Symbols.Quote(Parameter);

    public List<string> Words => RuleSyntax.Words(Parameter);

    /// <summary>What stands for <c>{0}</c> in the message.</summary>
    public string Shown { get; set; } = part.Parameter ?? "";

    /// <summary>A message that suits this use better than the rule's.</summary>
    public string? Message { get; set; }

    public TagSpan Span => new(tag, part.Start, part.Length);

    public TagSpan NameSpan => new(tag, part.Start, part.Name.Length);

    private TagSpan ParameterSpan =>
        Parameter.Length == 0 ? Span : new(tag, part.Start + Name.Length + 1, part.Length - Name.Length - 1);

    /// <summary>Another member as a message names it: by its name in JSON, like the path before it.</summary>
    public string NameOf(string path) => scope.Members.Find(member => member.Name == path) is { } other
        ? ResolvedTag.For(TagKeys.Json, other.Name, other.PolicyName, [.. other.Tags.Texts]).Name
        : path;

    /// <summary>Reports a mistake in the parameter, and gives null.</summary>
    public Condition? Refuse(string message, ProblemKind kind = ProblemKind.BadRuleParameter, string? replacement = null)
    {
        scope.Problems.Add(kind, kind == ProblemKind.UnfitRule ? Span : ParameterSpan, message, replacement);
        return null;
    }

    /// <summary>A word of the parameter as a value of <paramref name="like"/>, or as a size.</summary>
    public string? Literal(string word, Subject like, bool asSize)
    {
        string? literal = asSize ? Size(word) : Literals.Parse(word, like.Shape);
        if (literal is null)
        {
            Refuse(asSize
                ? $"'{Name}' counts here, so it takes a whole number that is not negative, not '{word}'"
                : $"'{word}' is not a valid {like.Shape.Type.Display()}");
        }

        return literal;
    }

    /// <summary>The member at a path such as <c>Address.City</c>, from the object that holds this one.</summary>
    public Subject? Other(string path)
    {
        Subject? found = null;
        foreach (string name in path.Split('.'))
        {
            List<Member> members =
                found is null ? scope.Members : found.Shape.Type is INamedTypeSymbol owner ? MemberFinder.Find(owner) : [];
            if (members.Find(member => member.Name == name) is not { } next || !next.Type.CanBeNamed())
            {
                string? nearest = NearestName.Find(name, members.Select(member => member.Name));
                Refuse(
                    $"There is no public member '{name}'; "
                        + (nearest is null ? "write a member's C# name" : $"write '{nearest}'"),
                    ProblemKind.UnknownMember,
                    name == Parameter ? nearest : null);
                return null;
            }

            Shape shape = found is null ? next.Shape : scope.Shapes.Resolve(next.Type) ?? ShapeResolver.Opaque(next.Type);
            found = Subject.Of($"{found?.Value ?? "value"}.{Symbols.Escape(name)}", shape, found?.IsNotNull);
        }

        return found;
    }

    private static string? Size(string word) =>
        Literals.TryParseInteger(word, out System.Numerics.BigInteger size) && size >= 0 && size <= int.MaxValue
            ? size.ToString(System.Globalization.CultureInfo.InvariantCulture)
            : null;
}

/// <summary>What the rules of one type can reach.</summary>
internal sealed record RuleScope(
    INamedTypeSymbol Type, List<Member> Members, ShapeResolver Shapes, Compilation Compilation, Problems Problems);
