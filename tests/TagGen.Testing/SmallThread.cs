namespace TagGen.Testing;

public static class SmallThread
{
    /// <summary>Runs an action on a thread with 256 KB of stack, and gives what it threw.</summary>
    public static Exception? Thrown(Action action)
    {
        Exception? thrown = null;
        var thread = new Thread(() => thrown = Record.Exception(action), 256 * 1024);
        thread.Start();
        thread.Join();
        return thrown;
    }
}
