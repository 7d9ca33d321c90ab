using System.Reflection;
using System.Runtime.InteropServices;

namespace TagGen.Tests.Manual;

internal static class Repository
{
    public static string Root { get; } =
        typeof(Repository).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(entry => entry.Key == "RepositoryRoot").Value!;

    /// <summary>The packages, ASP.NET Core and SQLite, beside the base library that every build has.</summary>
    public static MetadataReference[] Libraries { get; } =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => !path.StartsWith(RuntimeEnvironment.GetRuntimeDirectory(), StringComparison.Ordinal))
            .Where(path => Path.GetFileNameWithoutExtension(path) is var name
                && (name is "TagGen.Yaml" or "TagGen.Toml" or "TagGen.Configuration" or "TagGen.AspNetCore"
                    or "TagGen.Cbor" or "Microsoft.Data.Sqlite"
                    || name.StartsWith("Grpc", StringComparison.Ordinal)
                    || name.StartsWith("Microsoft.AspNetCore", StringComparison.Ordinal)
                    || name.StartsWith("Microsoft.Extensions", StringComparison.Ordinal)))
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];
}
