// Stack buffers are written before they are read, so clearing them first is wasted time.
[module: System.Runtime.CompilerServices.SkipLocalsInit]
