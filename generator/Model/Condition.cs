namespace TagGen.Generator;

/// <summary>A C# condition that knows its opposite, so that negating it prints no <c>!(!x)</c>.</summary>
internal abstract record Condition
{
    public static readonly Condition True = new Test("true", "false");
    public static readonly Condition False = new Test("false", "true");

    /// <summary>A call, a property, or anything else that <c>!</c> can precede as it is.</summary>
    public static Condition Of(string operand) => new Test(operand, "!" + operand);

    public static Condition Is(string value, string pattern) => new Test($"{value} is {pattern}", $"{value} is not {pattern}");

    /// <summary>Where a side may be NaN, <c>&lt;</c> is not the opposite of <c>&gt;=</c>.</summary>
    public static Condition Compare(string left, string comparison, string right, bool mayBeNaN = false)
    {
        string text = $"{left} {comparison} {right}";
        string opposite = comparison switch
        {
            "==" => "!=",
            "!=" => "==",
            "<" => ">=",
            "<=" => ">",
            ">" => "<=",
            _ => "<",
        };
        return new Test(text, mayBeNaN && comparison is not ("==" or "!=") ? $"!({text})" : $"{left} {opposite} {right}");
    }

    public static Condition All(IEnumerable<Condition> parts) => Join(parts, isAnd: true);

    public static Condition Any(IEnumerable<Condition> parts) => Join(parts, isAnd: false);

    public static Condition operator &(Condition left, Condition right) => left == True ? right : All([left, right]);

    public static Condition operator |(Condition left, Condition right) => Any([left, right]);

    public static Condition operator !(Condition condition) => condition.Opposite();

    /// <summary>What is left to test where <paramref name="known"/> holds.</summary>
    public Condition Given(Condition known) =>
        known == True ? this : All(PartsOf(this, isAnd: true).Except(PartsOf(known, isAnd: true)));

    /// <summary>The text, in the pieces between which a line may break.</summary>
    public abstract IEnumerable<string> Pieces();

    public sealed override string ToString() => string.Join(" ", Pieces());

    protected abstract Condition Opposite();

    private static EquatableArray<Condition> PartsOf(Condition condition, bool isAnd) =>
        condition is Chain chain && chain.IsAnd == isAnd ? chain.Parts : [condition];

    private static Condition Join(IEnumerable<Condition> parts, bool isAnd)
    {
        Condition neutral = isAnd ? True : False;
        Condition decisive = isAnd ? False : True;
        List<Condition> flat = [];
        foreach (Condition part in parts)
        {
            if (part is Chain chain && chain.IsAnd == isAnd)
                flat = [.. flat.Union(chain.Parts)];
            else if (part != neutral && !flat.Contains(part))
                flat.Add(part);
        }

        if (flat.Contains(decisive))
            return decisive;

        return flat.Count > 1 ? new Chain(isAnd, [.. flat]) : flat.FirstOrDefault() ?? neutral;
    }

    private sealed record Test(string Text, string OppositeText) : Condition
    {
        public override IEnumerable<string> Pieces() => [Text];

        protected override Condition Opposite() => new Test(OppositeText, Text);
    }

    private sealed record Chain(bool IsAnd, EquatableArray<Condition> Parts) : Condition
    {
        public override IEnumerable<string> Pieces()
        {
            string conjunction = IsAnd ? "&& " : "|| ";
            return Parts.Select((part, i) => (i == 0 ? "" : conjunction) + (part is Chain ? $"({part})" : part.ToString()));
        }

        protected override Condition Opposite() => new Chain(!IsAnd, [.. Parts.Select(part => !part)]);
    }
}
