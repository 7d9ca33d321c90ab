metaName: ""
owner: ops & <dev>
name: "no"
note: ""
timeout: 1m30s
waits: [1.5ms, 1h]
hard:
  maxsize: 3
started: 2024-01-15T08:30:00.5Z
retrymax: 1152921504606846976
