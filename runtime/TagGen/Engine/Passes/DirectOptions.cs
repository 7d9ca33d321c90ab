namespace TagGen.Engine;

internal static class DirectOptions
{
    extension(PassOptions)
    {
        public static PassOptions NoDirectCode => (PassOptions)(1 << 20);

        public static PassOptions WritesGenerically =>
            PassOptions.SortKeys | PassOptions.Redact | PassOptions.KeepEmpty | PassOptions.OmitUnread | PassOptions.NoDirectCode;
    }
}
