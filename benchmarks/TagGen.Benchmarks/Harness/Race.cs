using System.Reflection;

namespace TagGen.Benchmarks;

/// <summary>One job, done by TagGen and by its peers.</summary>
/// <param name="Group">The races over which a mean is taken, such as <c>encode</c>.</param>
/// <param name="Name">The payload.</param>
/// <param name="Ours">TagGen doing the job once.</param>
/// <param name="Peers">The ratio is taken against the fastest of these.</param>
public sealed record Race(string Group, string Name, Action Ours, params Entrant[] Peers);

/// <param name="Name">The library and its configuration.</param>
/// <param name="Run">Does the job once.</param>
/// <param name="IsReference">Whether it is only shown beside the others, as a bound or a baseline.</param>
public sealed record Entrant(string Name, Action Run, bool IsReference = false);

/// <summary>A class named <c>XSuite</c> is run by <c>quick X</c> and <c>full X</c>.</summary>
public interface ISuite
{
    IEnumerable<Race> Races();
}

/// <summary>A class named <c>XReport</c> is run by <c>report X</c>.</summary>
public interface IReport
{
    void Print();
}

public static class Suites
{
    public static string? DataFolder { get; } =
        Environment.GetEnvironmentVariable("TAGGEN_DATA") is { Length: > 0 } folder ? folder : null;

    public static string RepositoryRoot => typeof(Suites).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .Single(entry => entry.Key == nameof(RepositoryRoot)).Value!;

    /// <summary>Takes a result, so that the work for it cannot be optimised away.</summary>
    public static object? Sink { get; set; }

    public static string NameOf(object suite) => suite.GetType().Name.Replace("Suite", "").Replace("Report", "");

    public static IEnumerable<T> All<T>(string name) => typeof(Suites).Assembly.GetTypes()
        .Where(type => type.IsClass && type.IsAssignableTo(typeof(T)))
        .Select(type => (T)Activator.CreateInstance(type)!)
        .Where(suite => name is "" or "all" || NameOf(suite!).Equals(name, StringComparison.OrdinalIgnoreCase));

    public static IEnumerable<Race> Matching(this ISuite suite, string filter) =>
        suite.Races().Where(race => $"{race.Group} {race.Name}".Contains(filter, StringComparison.OrdinalIgnoreCase));
}
