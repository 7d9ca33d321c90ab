namespace TagGen.Tests.Go;

/// <summary>The keys of gin and of the environment libraries.</summary>
public sealed partial class KeyTests
{
    private static readonly MapOptions Form = new() { Key = "form" };

    [Fact]
    public void Binding_has_the_rules_of_validate()
    {
        Assert.Equal(["min"], new Search { Text = "ab" }.Validate().Select(error => error.Rule));
        Assert.Contains("\"minLength\": 3", JsonSchema.For<Search>());
    }

    [Fact]
    public void A_form_has_texts_and_defaults()
    {
        Dictionary<string, string[]> sent =
            new() { ["q"] = ["one", "two"], ["size"] = [""], ["ids"] = ["1|2", "3"], ["on"] = [" true "] };
        Search search = Search.FromMap(sent, Form);

        Assert.Equal(("one", 7, 20, true), (search.Text, search.Page, search.Size, search.IsOn));
        Assert.Equal([1, 2, 3], search.Ids);
        Assert.Equal(["a", "b"], search.Sort);
        Assert.Equal(["c"], Search.FromMap(new Dictionary<string, string> { ["sort"] = "c" }, Form).Sort);
        Assert.Equal(0, Search.FromJson("{}").Page);
        Assert.Equal("page", Assert.Throws<TagException>(() => Read("page", "x")).Errors[0].Path);
    }

    [Fact]
    public void A_form_has_times_in_the_layouts_of_Go()
    {
        Assert.Equal(new DateOnly(2024, 1, 15), Read("day", "15/01/2024").Day);
        Assert.Equal(new DateTimeOffset(2024, 1, 15, 8, 30, 0, TimeSpan.FromHours(8)), Read("at", "2024-01-15 08:30").At);
        Assert.Equal(DateTime.UnixEpoch.AddSeconds(1.5), Read("since", "1500000000").Since);
        Assert.Equal(default, Read("day", "").Day);
        Assert.Throws<TagException>(() => Read("day", "2024-01-15"));
    }

    [Fact]
    public void A_member_without_a_tag_is_read_from_the_form_too()
    {
        Dictionary<string, string[]> sent = new() { ["Limit"] = ["5"], ["X"] = ["2", "3"] };
        Paging paging = Paging.FromMap(sent, Form);

        Assert.Equal((5, 2), (paging.Limit, paging.Columns.X));
    }

    [Fact]
    public void Routes_and_headers_are_read_as_forms_are()
    {
        Dictionary<string, string> sent = new() { ["id"] = "3", ["X-Day"] = "2024-01-15" };

        Assert.Equal(3, Call.FromMap(sent, new MapOptions { Key = "uri" }).Id);
        Assert.Equal(9, Call.FromMap(new Dictionary<string, string>(), new MapOptions { Key = "uri" }).Id);
        Assert.Equal("2024-01-15T00:00:00.0000000+00:00", $"{Call.FromMap(sent, new MapOptions { Key = "header" }).Day:O}");
    }

    [Fact]
    public void The_environment_has_defaults_and_prefixes()
    {
        Service service = EnvCodec.Default.Decode<Service>("DB_HOST=db\nLEVEL=debug\nHOSTS=a:b");

        Assert.Equal((3000, "db", 5432, "debug"), (service.Port, service.Store.Host, service.Store.Port, service.Log.Level));
        Assert.Equal(["a", "b"], service.Hosts);
        Assert.Equal([1, 2], service.Retries);
    }

    [Fact]
    public void Envconfig_splits_words_only_when_asked()
    {
        Assert.Equal(new Spec(1, 2, 0), EnvCodec.Default.Decode<Spec>("MAXSIZE=1\nMIN_SIZE=2\nSECRET=3"));
        Assert.Equal(
            TagErrorKind.Missing, Assert.Throws<TagException>(() => EnvCodec.Default.Decode<Spec>("MAXSIZE=1")).Errors[0].Kind);
    }

    [Fact]
    public void Columns_have_the_names_of_gorm_or_of_sqlx()
    {
        Assert.Equal(["owner_ids", "http_server", "utf8_name", "sha256_sum", "x", "own"], Columns.Describe().Names("db"));
        Assert.Equal(["user_id", "nickname"], Sqlx.Describe().Names("db"));
    }

    private static Search Read(string key, string text) => Search.FromMap(new Dictionary<string, string> { [key] = text }, Form);

    [Tagged(Dialect = TagDialect.Go)]
    private sealed partial class Search
    {
        [StructTag("""form:"q" binding:"required,min=3" """)] public string Text { get; set; } = "";
        [StructTag("""form:"page,default=7" """)] public int Page { get; set; }
        [StructTag("""form:"size,default=20" """)] public int? Size { get; set; }
        [StructTag("""form:"on" """)] public bool IsOn { get; set; }
        [StructTag("""form:"ids" collection_format:"pipes" """)] public int[] Ids { get; set; } = [];
        [StructTag("""form:"sort,default=a;b" """)] public List<string> Sort { get; set; } = [];
        [StructTag("""form:"day" time_format:"02/01/2006" """)] public DateOnly Day { get; set; }
        [StructTag("""form:"since" time_format:"unixNano" """)] public DateTime Since { get; set; }

        [StructTag("""form:"at" time_format:"2006-01-02 15:04" time_location:"Asia/Shanghai" """)]
        public DateTimeOffset At { get; set; }
    }

    [Tagged(Dialect = TagDialect.Go)]
    private sealed partial record Paging([StructTag("""form:"page" """)] int Page, int Limit, [Tag(",embed")] Columns Columns);

    [Tagged(Dialect = TagDialect.Go)]
    private sealed partial record Call(
        [StructTag("""uri:"id,default=9" header:"-" """)] int Id,
        [StructTag("""header:"X-Day" time_format:"2006-01-02" time_utc:"1" """)] DateTimeOffset Day);

    [Tagged(Dialect = TagDialect.Go)]
    private sealed partial record Service(
        [StructTag("""env:"PORT,required" envDefault:"3000" """)] int Port,
        [StructTag("""envPrefix:"DB_" """)] Store Store,
        Log Log,
        [StructTag("""env:"HOSTS" envSeparator:":" """)] string[] Hosts,
        [StructTag("""env:"RETRIES" envSeparator:";" envDefault:"1;2" """)] int[] Retries);

    [Tagged(Dialect = TagDialect.Go)]
    private sealed partial record Store(
        [StructTag("""env:"HOST" """)] string Host, [StructTag("""env:"PORT" envDefault:"5432" """)] int Port);

    [Tagged(Dialect = TagDialect.Go)]
    private sealed partial record Log([StructTag("""env:"LEVEL" """)] string Level);

    [Tagged(Dialect = TagDialect.Go)]
    private sealed partial record Spec(
        int MaxSize, [StructTag("""split_words:"true" required:"True" """)] int MinSize,
        [StructTag("""ignored:"true" """)] int Secret);

    [Tagged(Dialect = TagDialect.Go)]
    private sealed partial record Columns(
        int OwnerIDs, int HTTPServer, int UTF8Name, int SHA256Sum, int X, [Tag("own")] int Named);

    [Tagged(Dialect = TagDialect.Go)]
    private sealed partial record Sqlx([StructTag("""db:"user_id" """)] int Id, string NickName);
}
