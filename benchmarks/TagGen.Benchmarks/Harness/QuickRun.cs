using System.Diagnostics;
using System.Runtime;

namespace TagGen.Benchmarks;

/// <summary>Times all entrants in turn, in several rounds, so that a machine's drift hits them alike.</summary>
internal static class QuickRun
{
    private const int Rounds = 9;

    /// <summary>Long enough for each entrant to pay for its own garbage.</summary>
    private const double SliceMilliseconds = 60;

    private const int MostWarmUps = 30;

    public static void Print(string suiteName, string filter)
    {
        foreach (ISuite suite in Suites.All<ISuite>(suiteName))
        {
            List<Race> races = [.. suite.Matching(filter)];
            WarmUp([.. races.SelectMany(Actions)]);
            Console.WriteLine($"## {Suites.NameOf(suite)}");
            foreach (IGrouping<string, Race> group in races.GroupBy(race => race.Group))
            {
                List<double> ratios = [.. group.Select(Measure)];
                if (ratios.Count > 1)
                {
                    Console.WriteLine(
                        FormattableString.Invariant(
                            $"{group.Key,-14} {"geometric mean",-18} {Math.Exp(ratios.Average(Math.Log)),6:F2}x"));
                }
            }
        }
    }

    private static Action[] Actions(Race race) => [race.Ours, .. race.Peers.Select(peer => peer.Run)];

    // The runtime recompiles hot code twice, in the background. Measuring starts when that has died down.
    private static void WarmUp(Action[] actions)
    {
        for (int round = 0, quiet = 0; round < MostWarmUps && quiet < 2; round++)
        {
            long compiled = JitInfo.GetCompiledMethodCount();
            foreach (Action action in actions)
            {
                long start = Stopwatch.GetTimestamp();
                for (int calls = 0; Stopwatch.GetElapsedTime(start).TotalMilliseconds < (calls < 35 ? 100 : 5); calls++)
                    action();
            }

            Thread.Sleep(150);
            quiet = JitInfo.GetCompiledMethodCount() - compiled < 5 ? quiet + 1 : 0;
        }
    }

    private static double Measure(Race race)
    {
        Action[] actions = Actions(race);
        int[] calls =
        [
            .. actions.Select(action =>
                (int)Math.Max(1, SliceMilliseconds * 1e6 / Time(action, (int)Math.Max(1, 2e6 / Time(action, 2)))))
        ];
        double[][] rounds = [.. Enumerable.Range(0, Rounds).Select(round => TimeRound(actions, calls, new Random(round)))];
        double[] ratios = [.. race.Peers.Select((_, peer) => Median(rounds.Select(round => round[peer + 1] / round[0])))];
        double ratio = ratios.Where((_, peer) => !race.Peers[peer].IsReference).DefaultIfEmpty(double.NaN).Min();
        IEnumerable<string> peers = race.Peers.Select((peer, i) => FormattableString.Invariant($"{peer.Name} {ratios[i]:F2}x"));
        double nanoseconds = Median(rounds.Select(round => round[0]));
        Console.WriteLine(FormattableString.Invariant(
            $"{race.Group,-14} {race.Name,-18} {ratio,6:F2}x  {nanoseconds,12:N0} ns   {string.Join(", ", peers)}"));
        return ratio;
    }

    // An entrant inherits the heap of the one before it. So the order changes, and each starts with an untimed slice.
    private static double[] TimeRound(Action[] actions, int[] calls, Random random)
    {
        double[] times = new double[actions.Length];
        int[] order = [.. Enumerable.Range(0, actions.Length)];
        random.Shuffle(order);
        foreach (int entrant in order)
        {
            Time(actions[entrant], calls[entrant]);
            times[entrant] = Time(actions[entrant], calls[entrant]);
        }

        return times;
    }

    private static double Time(Action action, int calls)
    {
        long start = Stopwatch.GetTimestamp();
        for (int i = 0; i < calls; i++)
            action();

        return Math.Max(1, Stopwatch.GetTimestamp() - start) * 1e9 / Stopwatch.Frequency / calls;
    }

    private static double Median(IEnumerable<double> values) => values.Order().ElementAt(Rounds / 2);
}
