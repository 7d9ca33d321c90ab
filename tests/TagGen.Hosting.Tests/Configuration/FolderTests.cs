namespace TagGen.Tests.Configuration;

/// <summary>Gives each test a folder of its own.</summary>
public abstract class FolderTests : IDisposable
{
    protected TemporaryFolder Folder { get; } = new();

    protected static string Sample(string extension) => Path.Combine(AppContext.BaseDirectory, $"config.{extension}");

    public void Dispose()
    {
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }

    protected string[] ErrorsOf(Func<object> load) =>
        [.. Assert.Throws<TagException>(load).Errors.Select(error =>
            error.ToString().Replace(Folder.Root + Path.DirectorySeparatorChar, "", StringComparison.Ordinal))];
}
