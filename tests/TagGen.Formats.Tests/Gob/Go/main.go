// Exchanges gobs with TagGen through two files of lines "name hex", so that the tests need no Go.
//
//	go run *.go write > from-go.txt    what Go writes, and the tests read
//	go run *.go check < to-go.txt      what the tests expect TagGen to write, and Go must read
package main

import (
	"bufio"
	"bytes"
	"encoding/gob"
	"encoding/hex"
	"fmt"
	"io"
	"log"
	"os"
	"reflect"
	"strings"
)

// An exchange is one stream of values.
type exchange struct {
	name   string
	values []any
}

func one(name string, values ...any) exchange { return exchange{name, values} }

func main() {
	register()
	switch strings.Join(os.Args[1:], " ") {
	case "write":
		write(append(bothWays(), fromGoOnly()...))
	case "check":
		check(append(bothWays(), toGoOnly()...))
	default:
		log.Fatal("usage: write | check")
	}
}

func write(exchanges []exchange) {
	for _, each := range exchanges {
		var stream bytes.Buffer
		encoder := gob.NewEncoder(&stream)
		for _, value := range each.values {
			if err := encoder.Encode(value); err != nil {
				log.Fatalf("%s: %v", each.name, err)
			}
		}
		fmt.Printf("%s %x\n", each.name, stream.Bytes())
	}
}

func check(exchanges []exchange) {
	streams := map[string][]byte{}
	for lines := bufio.NewScanner(os.Stdin); lines.Scan(); {
		name, digits, _ := strings.Cut(lines.Text(), " ")
		streams[name], _ = hex.DecodeString(digits)
	}
	if len(streams) != len(exchanges) {
		log.Fatalf("%d streams for %d exchanges", len(streams), len(exchanges))
	}
	for _, each := range exchanges {
		decoder := gob.NewDecoder(bytes.NewReader(streams[each.name]))
		for _, want := range each.values {
			got := reflect.New(reflect.TypeOf(want))
			if err := decoder.DecodeValue(got); err != nil {
				log.Fatalf("%s: %v", each.name, err)
			}
			if !reflect.DeepEqual(got.Elem().Interface(), want) {
				log.Fatalf("%s:\n got %#v\nwant %#v", each.name, got.Elem().Interface(), want)
			}
		}
		if err := decoder.Decode(nil); err != io.EOF {
			log.Fatalf("%s: more follows the values: %v", each.name, err)
		}
	}
	fmt.Println(len(exchanges), "streams read as expected")
}
