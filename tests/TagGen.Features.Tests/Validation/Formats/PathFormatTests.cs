using TagGen.CompilerServices;

namespace TagGen.Tests.Validation.Formats;

public sealed class PathFormatTests : IDisposable
{
    private readonly string _folder = Directory.CreateTempSubdirectory().FullName;

    public PathFormatTests()
    {
        File.WriteAllText(Path.Join(_folder, "notes"), "");
        Directory.CreateDirectory(Path.Join(_folder, "logs"));
    }

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [Theory]
    [InlineData("notes", "IsFile IsFilepath")]
    [InlineData("logs", "IsDir IsDirpath")]
    [InlineData("logs/", "IsDir IsDirpath")]
    [InlineData("missing", "IsFilepath")]
    [InlineData("missing/", "IsDirpath")]
    [InlineData("no\0tes", "")]
    public void A_path_is_judged_by_what_exists_and_by_its_ending(string name, string accepting) =>
        Assert.Equal(accepting, FindAccepting(Path.Join(_folder, name)));

    [Theory]
    [InlineData("")]
    [InlineData(" ")]
    public void Blank_text_is_no_path(string text) => Assert.Empty(FindAccepting(text));

    [Theory]
    [InlineData("notes", true)]
    [InlineData("missing", false)]
    [InlineData("link", false)]
    public void A_link_is_a_file_when_it_leads_to_one(string target, bool isFile)
    {
        // Making a link takes a privilege on Windows.
        if (OperatingSystem.IsWindows())
            return;

        string link = Path.Join(_folder, "link");
        File.CreateSymbolicLink(link, target);

        Assert.Equal(isFile, TextRules.IsFile(link));
    }

    private static string FindAccepting(string path) =>
        string.Join(' ', FormatCatalog.PathFormats.Where(method => FormatCatalog.All[method](path)));
}
