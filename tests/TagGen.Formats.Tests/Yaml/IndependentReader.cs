using System.Globalization;
using System.Text.RegularExpressions;
using SharpYaml;
using SharpYaml.Events;

namespace TagGen.Tests.Yaml;

/// <summary>
/// Reads YAML with SharpYaml's parser. A plain scalar has to mean the same in YAML 1.1 and 1.2; anything else fails
/// the test.
/// </summary>
internal static partial class IndependentReader
{
    [GeneratedRegex("""
        ^( | ~ | = | << | (?i: null | y | n | yes | no | on | off | true | false | [-+]?\.inf | \.nan )
        | [-+]?0[box][0-9a-fA-F_]+
        | [-+]?[0-9][0-9_]*(:[0-5]?[0-9])*(\.[0-9_.]*)?([eE][-+]?[0-9]+)?
        | [-+]?\.[0-9_.]*([eE][-+]?[0-9]+)?
        | [0-9]{4}-[0-9]{1,2}-[0-9]{1,2}
          (([Tt]|[\ \t]+)[0-9]{1,2}:[0-9]{2}:[0-9]{2}(\.[0-9]*)?[\ \t]*(Z|[-+][0-9]{1,2}(:[0-9]{2})?)?)?
        )\z
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex OtherType { get; }

    [GeneratedRegex(@"^-?(0|[1-9][0-9]*)(?<fraction>\.[0-9]+(e[-+][0-9]+)?)?\z")]
    private static partial Regex CommonNumber { get; }

    public static object Read(string yaml)
    {
        var events = new EventReader(Parser.CreateParser(new StringReader(yaml)));
        events.Expect<StreamStart>();
        events.Expect<DocumentStart>();
        object value = ReadValue(events);
        events.Expect<DocumentEnd>();
        events.Expect<StreamEnd>();
        return value;
    }

    private static object ReadValue(EventReader events)
    {
        if (events.Allow<Scalar>() is { } scalar)
            return scalar.Style == ScalarStyle.Plain ? Resolve(scalar.Value) : scalar.Value;

        List<object?> items = [];
        bool isList = events.Expect<NodeEvent>() is SequenceStart;
        while (events.Allow<SequenceEnd>() is null && events.Allow<MappingEnd>() is null)
            items.Add(ReadValue(events));

        return isList ? items : items.Chunk(2).ToDictionary(pair => Assert.IsType<string>(pair[0]), pair => pair[1]);
    }

    private static object Resolve(string plain)
    {
        if (plain is "true" or "false")
            return plain == "true";
        if (CommonNumber.Match(plain) is { Success: true } number)
            return number.Groups["fraction"].Success ? Parse<double>(plain) : Parse<long>(plain);

        Assert.DoesNotMatch(OtherType, plain);
        return plain;
    }

    private static object Parse<T>(string text)
        where T : IParsable<T> => T.Parse(text, CultureInfo.InvariantCulture);
}
