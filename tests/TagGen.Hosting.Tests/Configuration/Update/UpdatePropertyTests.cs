namespace TagGen.Tests.Configuration;

public sealed class UpdatePropertyTests : FolderTests
{
    private const string Marker = "changed";

    private static readonly string[] Texts =
    [
        "a", "b", "", "a b", " a", "1", "no", "null", "a,b", "a: b", "a #b", "it's", "\"q\"", "a\\b", "${a}", "<&>", "é😀",
        "1\n2", "1\n2\n", "[a]",
    ];

    private static readonly int Rounds = Environment.GetEnvironmentVariable("TAGGEN_SLOW") is { Length: > 0 } ? 300 : 20;

    private readonly Random random = new(1);

    [Theory]
    [InlineData("json", "{ // keep\n  \"server\": {\"port\": 1},\n  \"tags\": [\n    \"a\",\n  ],\n  \"keep\": 1\n}\n")]
    [InlineData("json", "{\"keep\":\"keep\",\"mirrors\":[{}],\"limits\":{}}")]
    [InlineData("yaml", "# keep\r\nname: 'a' # c\r\ntags:\r\n- \"a\"\r\nmirrors:\r\n-   port: 1\r\nnote: >\r\n  a\r\nkeep: 1")]
    [InlineData("yaml", "{keep: keep, tags: [a,\n  b], mirrors: [{port: 1}]}\n")]
    [InlineData("toml", "# keep\nname = 'a'\nlimits.a = 1\n[[mirrors]]\n[keep]\n[[mirrors]]\nport = 1\n[server]")]
    [InlineData("toml", "keep = 'keep'\nmirrors = [{ port = 1 }]\nserver = {}\nnote = \"\"\"\na\"\"\"\n")]
    [InlineData("xml", "<s><!-- keep -->\r\n  <tags/>\r\n  <keep/>\r\n  <limits/>\r\n  <name><![CDATA[a]]></name>\r\n</s>")]
    [InlineData("xml", "<s keep='keep'><mirrors port='1'/></s>")]
    [InlineData("env", "# keep\nexport NAME='a'\nTAGS_0=\"a\"\nKEEP=keep\nLIMITS__A=1\nMIRRORS_0_PORT=1")]
    public void Any_series_of_changes_loads_as_the_value_and_keeps_what_is_unknown(string extension, string start)
    {
        string path = Folder[$"a.{extension}"];
        Shop shop = new();
        for (int round = 0; round < Rounds * 3; round++)
        {
            if (round % 10 == 0)
                shop = ConfigFile.Load<Shop>(Folder.Write($"a.{extension}", start));
            for (int changes = random.Next(1, 5); changes > 0; changes--)
                Change(shop);

            string before = File.ReadAllText(path);
            Exception? refusal = Record.Exception(() => ConfigFile.Update(path, shop));
            Assert.True(refusal is null, $"{refusal?.Message}\n{before}\n{shop.ToJson()}");
            Assert.Empty(shop.Diff(ConfigFile.Load<Shop>(path)));
            Assert.Equal(start.Split("keep").Length, File.ReadAllText(path).Split("keep").Length);
        }
    }

    [DataTheory]
    [InlineData("appsettings.json")]
    [InlineData("tsconfig.json")]
    [InlineData("docker-compose.yml")]
    [InlineData("github-workflow.yaml")]
    [InlineData("openapi.yaml")]
    [InlineData("Cargo.toml")]
    [InlineData("Cargo.lock", ".toml")]
    [InlineData("pyproject.toml")]
    public void In_a_real_document_a_change_touches_only_its_lines(string name, string extension = "") =>
        AssertOnlyOwnLines<AnyDocument>(name, extension, document => ChangesIn(document.All));

    [DataFact]
    public void In_a_real_env_file_a_change_touches_only_its_line() =>
        AssertOnlyOwnLines<AnyVariables>("laravel.env.example", ".env", variables => ChangesIn(variables.All));

    [DataFact]
    public void In_real_XML_a_change_touches_only_its_line()
    {
        AssertOnlyOwnLines<Pom>("pom.xml", "", pom =>
        [
            .. ChangesIn(pom.Properties),
            .. ChangesIn(pom.Dependencies, artifact => artifact with { Scope = Marker }),
            .. ChangesIn(pom.Dependencies, artifact => artifact with { GroupId = Marker }),
        ]);
        AssertOnlyOwnLines<CsProject>("sample.csproj", ".xml", project =>
            [.. project.Groups.SelectMany(group => ChangesIn(group.All)), .. ChangesIn(project.References, _ => new(Marker))]);
        AssertOnlyOwnLines<Feed>("releases.atom", ".xml", feed =>
        [
            .. ChangesIn(feed.Entries, entry => entry with { Title = Marker }),
            .. ChangesIn(feed.Entries, entry => entry with { Author = Marker }),
        ]);
    }

    [DataFact]
    public void A_real_file_of_several_documents_is_refused()
    {
        File.WriteAllBytes(Folder["a.yaml"], TestData.Read("real/kubernetes.yaml"));

        Assert.Contains(
            "more than one document", Assert.Throws<TagException>(() => ConfigFile.Update(Folder["a.yaml"], new Shop())).Message);
    }

    private static IEnumerable<Edit> ChangesIn<T>(List<T> items, Func<T, T> change) =>
        Enumerable.Range(0, items.Count).Select(index => new Edit(() => items[index] = change(items[index])));

    private static IEnumerable<Edit> ChangesIn(Dictionary<string, string> map) =>
    [
        new(() => map["ADDED"] = Marker),
        .. map.Keys.Select(key => new Edit(() => map[key] = Marker)),
        .. map.Keys.Select(key => new Edit(() => map.Remove(key), Removes: true)),
    ];

    private static IEnumerable<Edit> ChangesIn(object? value) => value switch
    {
        Dictionary<string, object?> map =>
        [
            new(() => map["added"] = Marker),
            .. map.SelectMany(entry => ChangesAt(entry.Value, () => map[entry.Key] = Marker, () => map.Remove(entry.Key))),
        ],
        List<object?> list =>
        [
            .. list.Exists(item => item is string) ? [new Edit(() => list.Add(Marker))] : Array.Empty<Edit>(),
            .. list.SelectMany((item, index) => ChangesAt(item, () => list[index] = Marker, () => list.RemoveAt(index))),
        ],
        _ => [],
    };

    // A long text may be folded over several lines.
    private static IEnumerable<Edit> ChangesAt(object? value, Action set, Action remove) => value switch
    {
        List<object?> or Dictionary<string, object?> => ChangesIn(value),
        string text when text.Length > 60 || text.Contains('\n') =>
            [new(set, OldLines: 2 + text.Count('\n') + (text.Length / 40))],
        _ => [new(set), new(remove, Removes: true)],
    };

    /// <summary>The lines of each text between those that both start and end with.</summary>
    private static (string[] Old, string[] New) DifferingLines(string before, string after)
    {
        // Adding or removing the last entry between brackets also moves a comma, or closes an empty block on the line above.
        static string[] LinesOf(string text) => [.. text.Split('\n').Select(line => line.TrimEnd(','))];
        string[] old = LinesOf(before);
        string[] current = LinesOf(after);
        int head = old.AsSpan().CommonPrefixLength(current);
        int tail = Enumerable.Reverse(old[head..]).Zip(Enumerable.Reverse(current[head..]))
            .TakeWhile(pair => pair.First == pair.Second).Count();
        return (old[head..^tail], current[head..^tail]);
    }

    private void AssertOnlyOwnLines<T>(string name, string extension, Func<T, IEnumerable<Edit>> changesIn)
        where T : ITagged<T>
    {
        byte[] original = TestData.Read($"real/{name}");
        string path = Folder[name + extension];
        File.WriteAllBytes(path, original);
        string before = File.ReadAllText(path);
        T loaded = ConfigFile.Load<T>(path);
        ConfigFile.Update(path, loaded);
        Assert.Equal(original, File.ReadAllBytes(path));

        bool inherits = before.Contains("<<: *", StringComparison.Ordinal);
        bool sharesValues = inherits || before.Contains("=\"${", StringComparison.Ordinal);
        int made = 0;
        for (int round = 0; round < Rounds; round++)
        {
            File.WriteAllBytes(path, original);
            T value = loaded.DeepClone();
            Edit edit = random.GetItems<Edit>([.. changesIn(value)], 1)[0];
            edit.Make();
            if (Record.Exception(() => ConfigFile.Update(path, value)) is { } refusal)
            {
                Assert.True(sharesValues && refusal is TagException, $"{name}: {refusal}");
                Assert.Equal(original, File.ReadAllBytes(path));
                continue;
            }

            (string[] old, string[] current) = DifferingLines(before, File.ReadAllText(path));
            string shown = $"{name}:\n{string.Join('\n', old)}\n--- became\n{string.Join('\n', current)}";
            bool isEmptied = edit.Removes && current is [var line] && line.TrimEnd() is [.., '[', ']'] or [.., '{', '}'];

            // When the first key of a YAML list's item goes, the next one has to take over its dash.
            bool movesDash = edit.Removes && (old, current) is ([var first, var next], [var joined])
                && first.TrimStart().StartsWith('-')
                && joined == first[..(first.IndexOf('-', StringComparison.Ordinal) + 2)] + next.TrimStart();
            int mostLines = (old, current) switch
            {
                // An inherited list is written out, a TOML table may need its header, and an empty container opens.
                ([], [var key, ..]) when inherits && key.EndsWith(':') => current.Length,
                ([], [_, _, _]) when current.Any(text => text.StartsWith('[')) => 3,
                ([var empty], _) when empty.EndsWith("{}", StringComparison.Ordinal) => 2,
                _ => 1,
            };
            Assert.True(old.Length <= edit.OldLines + (isEmptied || movesDash ? 1 : 0) && current.Length <= mostLines, shown);
            Assert.True(edit.Removes || current.Any(text => text.Contains(Marker, StringComparison.Ordinal)), shown);
            Assert.Empty(value.Diff(ConfigFile.Load<T>(path)));
            made++;
        }

        Assert.InRange(made, Rounds / 4, Rounds);
    }

    private void Change(Shop shop)
    {
        string text = Texts[random.Next(Texts.Length)];
        string key = ((char)('a' + random.Next(3))).ToString();
        var listener = new Listener { Host = text, Port = random.Next(79, 82) };
        Action[] changes =
        [
            () => shop.Name = text,
            () => shop.Note = text == "" ? null : text,
            () => shop.Note = null,
            () => shop.Retries = random.Next(4),
            () => shop.Server = listener,
            () => shop.Backup = random.Next(2) == 0 ? null : listener,
            () => shop.Limits[key] = random.Next(3),
            () => shop.Limits.Remove(key),
            () => ChangeList(shop.Tags, text),
            () => ChangeList(shop.Tags, text),
            () => ChangeList(shop.Mirrors, listener),
            () => ChangeList(shop.Mirrors, listener),
        ];
        changes[random.Next(changes.Length)]();
    }

    private void ChangeList<T>(List<T> list, T item)
    {
        int kind = list.Count == 0 ? 0 : random.Next(6);
        if (kind < 3)
            list.Insert(random.Next(list.Count + 1), item);
        else if (kind == 3)
            list.RemoveAt(random.Next(list.Count));
        else if (kind == 4)
            list[random.Next(list.Count)] = item;
        else
            list.Reverse();
    }

    private sealed record Edit(Action Make, bool Removes = false, int OldLines = 1);
}
