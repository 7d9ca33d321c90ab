namespace TagGen.Tests.Xml;

public class RealFileTests
{
    [Fact]
    public void The_shipment_is_read_and_written_as_Go_does()
    {
        Assert.Empty((Shipment.Example with { Fees = [] }).Diff(Shipment.FromXml(TestData.Shipment("xml"))));
        Assert.Equal(TestData.Shipment("xml"), XmlCodec.Default.Encode(Shipment.Example));
    }

    [DataFact]
    public void A_Maven_project_decodes()
    {
        Pom pom = Read<Pom>("pom.xml");

        Assert.Equal((new Version(4, 0, 0), "spring4mvc-jpa", "https"), (pom.ModelVersion, pom.ArtifactId, pom.Url.Scheme));
        Assert.EndsWith("maven-v4_0_0.xsd", pom.SchemaLocation);
        Assert.Equal((12, "4.0.5.RELEASE"), (pom.Properties.Count, pom.Properties["spring.version"]));
        Assert.Equal(("junit", "test", "compile"),
            (pom.Dependencies[0].GroupId, pom.Dependencies[0].Scope, pom.Dependencies[1].Scope));
        Assert.Equal(["commons-logging", "junit-dep"],
            pom.Dependencies.SelectMany(one => one.Exclusions).Select(one => one.ArtifactId));
        Assert.Equal(new Dictionary<string, object?> { ["source"] = "1.7", ["target"] = "1.7" },
            Assert.Single(pom.Plugins).Configuration);
    }

    [DataFact]
    public void An_MSBuild_project_decodes()
    {
        Project project = Read<Project>("sample.csproj");

        Assert.Equal((12.0m, 7), (project.ToolsVersion, project.References.Count));
        Assert.Equal(["Program.cs", @"Properties\AssemblyInfo.cs"], project.Sources.Select(source => source.Include));
        Assert.Equal([null, false, true], project.Groups.Select(group => group.Optimize));
        Assert.Equal(new Guid("99D9BF15-2911-4D10-8079-83ABAD688E8B"), project.Groups[0].ProjectGuid);
        Assert.Equal(" '$(Configuration)|$(Platform)' == 'Debug|AnyCPU' ", project.Groups[1].Condition);
        Assert.Equal("DEBUG;TRACE", project.Groups[1].Others["DefineConstants"]);
        Assert.Contains("<Target Name=\"AfterBuild\">", project.Comment);
    }

    [DataFact]
    public void An_Atom_feed_decodes_whole_and_entry_by_entry()
    {
        Feed feed = Read<Feed>("releases.atom");

        Assert.Equal(("en-US", TimeSpan.FromHours(11)), (feed.Lang, feed.Updated.Offset));
        Assert.Equal(["0.2.0", "0.1.3", "0.1.1", "0.1.0"], feed.Entries.Select(entry => entry.Title));
        Assert.Equal(new FeedContent("html", "<p>Update version to 0.1.3</p>"), feed.Entries[1].Content);
        Assert.Equal(("kumabook", "?s=60&v=4"), (feed.Entries[1].Author, feed.Entries[1].Thumbnail.Url.Query));
        Assert.Equal(feed.Entries,
            XmlCodec.Default.DecodeStream<FeedEntry>(new TrickleStream(TestData.Read("real/releases.atom"), 5)));
    }

    /// <summary>Also checks that what was read is written again without loss.</summary>
    private static T Read<T>(string name)
        where T : ITagged<T>
    {
        T value = XmlCodec.Default.Decode<T>(TestData.Read("real/" + name));
        Assert.Empty(value.Diff(XmlCodec.Default.Decode<T>(XmlCodec.Default.Encode(value))));
        return value;
    }
}
