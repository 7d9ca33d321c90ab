using TagGen.Tags;

namespace TagGen.Analyzers;

/// <summary>Reports the parts of a pasted Go tag that we do not follow, and those that Go would not understand.</summary>
internal sealed class GoKeyChecks(Member member, bool isGo, Problems problems)
{
    private static readonly string[] CollectionFormats = ["multi", "csv", "ssv", "tsv", "pipes"];

    public Member Member => member;

    /// <summary>Whether the type has the dialect.</summary>
    public bool IsGo => isGo;

    /// <summary>Runs after the checks of our own options, some of whose findings it takes back.</summary>
    public static void Check(INamedTypeSymbol type, List<Member> members, Problems problems)
    {
        bool isGo = (TypeSettings.DialectOf(type) & TagDialect.Go) != 0;
        bool isForXml = isGo && members.Exists(member => member.Tags.Find(TagKeys.Xml) is { Pair: not null });
        foreach (Member member in members)
        {
            if (isForXml && !member.Tags.IsSkippedIn(TagKeys.Xml)
                && member.Shape.Present is { Kind: ValueKind.List, Inner.Present.Kind: ValueKind.List })
            {
                string message = $"In XML, Go joins the lists in '{member.Name}', and TagGen keeps them apart; make it one list";
                problems.Add(ProblemKind.GoTagNotFollowed, member.Symbol, message);
            }

            var checks = new GoKeyChecks(member, isGo, problems);
            foreach (WrittenTag tag in member.Tags.Written.Where(tag => tag.Pair?.Key == tag.Key))
            {
                if (tag.Key == TagKeys.Gorm)
                    GormChecks.Check(tag, members, checks);
                else if (TagKeys.Formats.Contains(TagKeys.Canonical(tag.Key)))
                    GoOptionChecks.Check(tag, checks, problems);
                else
                    checks.CheckKey(tag);
            }
        }
    }

    public void NeedDialect(TagSpan place, string what)
    {
        if (!isGo)
            problems.Add(ProblemKind.GoTagNotFollowed, place, $"{what} is followed only under Dialect = TagDialect.Go; set that");
    }

    public void NotFollowed(TagSpan place, string what, string advice) =>
        problems.Add(ProblemKind.GoTagNotFollowed, place, $"Go acts on {what}, and TagGen does not; {advice}");

    public void Misspelt(TagSpan place, string mistake, string? nearest, string otherwise = "remove it") =>
        problems.Add(ProblemKind.BadGoTag, place, $"{mistake}; {(nearest is null ? otherwise : $"write '{nearest}'")}", nearest);

    private void CheckKey(WrittenTag tag)
    {
        string key = $"'{tag.Key}'";
        switch (tag.Key)
        {
            case var form when GoKeys.Forms.Contains(form):
                CheckForm(tag);
                break;
            case TagKeys.Required or GoKeys.Ignored or GoKeys.SplitWords or GoKeys.TimeUtc or GoKeys.EnvExpand:
                CheckSwitch(tag);
                break;
            case GoKeys.Binding when tag.Text.Length > 0 && member.Tags.Find(TagKeys.Validate) is { } own && own.Text != tag.Text:
                NotFollowed(tag.Whole, "'binding' beside 'validate'", "join the rules in one of the two");
                break;
            case GoKeys.TimeFormat when GoForms.FormatOf(tag.Text) is null:
                NotFollowed(tag.Whole, "this layout", "give the member a Converter");
                break;
            case GoKeys.CollectionFormat when !CollectionFormats.Contains(tag.Text):
                string? nearest = NearestName.Find(tag.Text, CollectionFormats);
                Misspelt(tag.Whole, $"gin has no format '{tag.Text}'", nearest, "write multi, csv, ssv, tsv or pipes");
                break;
            case GoKeys.Binding or GoKeys.TimeFormat or GoKeys.TimeLocation or GoKeys.CollectionFormat or GoKeys.EnvDefault
                or GoKeys.EnvPrefix or GoKeys.EnvSeparator or GoKeys.EnvPairSeparator when tag.Text.Length > 0:
                NeedDialect(tag.Whole, key);
                break;
        }
    }

    private void CheckSwitch(WrittenTag tag)
    {
        // Our own defaults split words, and take no other spelling of required than this one.
        bool? isOn = GoKeys.ParseBool(tag.Text);
        bool isOurDefault = isOn == (tag.Key == GoKeys.SplitWords) || tag is { Key: TagKeys.Required, Text: "true" };
        if (isOn is null)
        {
            string? nearest = tag.Text.ToUpperInvariant() switch
            {
                "YES" or "Y" or "ON" => "true",
                "NO" or "N" or "OFF" => "false",
                _ => NearestName.Find(tag.Text, ["true", "false"]),
            };
            Misspelt(tag.Whole, $"'{tag.Key}' takes true or false", nearest, "any other text counts as false");
        }
        else if (!isOurDefault)
        {
            NeedDialect(tag.Whole, $"'{tag.Key}:\"{tag.Text}\"'");
        }
    }

    // The key may be one of the user's own for maps, so our options are welcome too.
    private void CheckForm(WrittenTag tag)
    {
        foreach (TagPart option in TagSyntax.Split(tag.Text).Skip(1))
        {
            string text = tag.Text.Substring(option.Start, option.Length);
            string name = text.Split('=')[0];
            if (text.StartsWith(GoForms.DefaultPrefix, StringComparison.Ordinal))
            {
                NeedDialect(tag.At(option), "'default='");
                CheckFormDefault(tag.At(option), text.Remove(0, GoForms.DefaultPrefix.Length));
            }
            else if (name == "parser")
            {
                CheckParser(tag.At(option), text);
            }
            else if (name.Length > 0 && option.Value is null && TagSyntax.FlagOf(name) == TagFlags.None)
            {
                string? nearest = NearestName.Find(name, ["default", "parser", "omitempty"]);
                var place = new TagSpan(tag, option.Start, name.Length);
                if (isGo || nearest is not null)
                    Misspelt(place, $"gin has no option '{name}'", nearest == name ? null : nearest);
            }
        }
    }

    // A type that parses itself always does so here, unless it is tagged too. For any other, gin ignores the option.
    private void CheckParser(TagSpan place, string text)
    {
        const string OnlyParser = "parser=encoding.TextUnmarshaler";
        Shape leaf = GoWireForms.LeafOf(member.Shape);
        if (text != OnlyParser)
            Misspelt(place, $"gin has no '{text}'", OnlyParser);
        else if (leaf.Kind == ValueKind.Object && leaf.Type.AllInterfaces.Any(implemented => implemented.Is("System.IParsable")))
            NotFollowed(place, "'parser' for a type with members", "give the member a Converter");
    }

    private void CheckFormDefault(TagSpan place, string text)
    {
        Shape shape = member.Shape.Present;
        bool isAmount = shape.IsNumber || shape.Kind == ValueKind.TimeSpan;
        if (isGo && text.Length > 0 && isAmount && Literals.Parse(text, shape) is null)
            Misspelt(place, $"The default is not a valid {shape.Type.Display()}", null, "correct it");
    }
}
