package main

import "encoding/binary"

// The opcodes that pack looks at.
const (
	unreachable  = 0x00
	nop          = 0x01
	block        = 0x02
	loop         = 0x03
	ifThen       = 0x04
	end          = 0x0b
	br           = 0x0c
	brIf         = 0x0d
	brTable      = 0x0e
	ret          = 0x0f
	call         = 0x10
	callIndirect = 0x11
	localGet     = 0x20
	localSet     = 0x21
	localTee     = 0x22
	globalGet    = 0x23
	globalSet    = 0x24
	firstLoad    = 0x28
	lastLoad     = 0x35
	i64Store     = 0x37
	lastStore    = 0x3e
	memoryGrow   = 0x40
	i32Const     = 0x41
	i64Const     = 0x42
	f32Const     = 0x43
	f64Const     = 0x44
	i32Eqz       = 0x45
	i32AtLeast   = 0x4f
	i64Eqz       = 0x50
	i32Add       = 0x6a
	i32Sub       = 0x6b
	i64Add       = 0x7c
	i64ShiftLeft = 0x86
	i64Rotr      = 0x8a
	wrap         = 0xa7
	extend       = 0xad
	prefixed     = 0xfc

	// These are pack's own. A jump's operand is the index of a stretch.
	jump     = 0xe0
	jumpIf   = 0xe1
	unwindIf = 0xe2

	noResult   = 0x40
	memoryCopy = 10
	memoryFill = 11
)

// instruction is one of those that Go's compiler writes. That of a load or store has its offset in operand.
type instruction struct {
	op      byte
	operand int64
	align   byte
	targets []int
}

func with(op byte, operand int) instruction { return instruction{op: op, operand: int64(operand)} }

func (i instruction) is(op byte, operand int) bool { return i.op == op && i.operand == int64(operand) }

func (i instruction) opens() bool { return i.op >= block && i.op <= ifThen }

// hasIndex is true of an instruction whose operand is one unsigned number.
func hasIndex(op byte) bool {
	return op >= block && op <= ifThen || op == br || op == brIf || op == call || op == callIndirect ||
		op >= localGet && op <= globalSet || op >= firstLoad && op <= memoryGrow || op == prefixed
}

// trailer counts the bytes that follow an instruction's operand: the indices of tables and memories, which are all zero.
func (i instruction) trailer() int {
	switch {
	case i.is(prefixed, memoryCopy):
		return 2
	case i.is(prefixed, memoryFill), i.op == callIndirect:
		return 1
	}
	return 0
}

type reader []byte

func (r *reader) take(size int) (taken []byte) {
	taken, *r = (*r)[:size], (*r)[size:]
	return taken
}

func (r *reader) unsigned() int {
	number, size := binary.Uvarint(*r)
	r.take(size)
	return int(number)
}

func (r *reader) signed() (number int64) {
	for shift := 0; ; shift += 7 {
		next := r.take(1)[0]
		if number |= int64(next&0x7f) << shift; next < 0x80 {
			if next&0x40 != 0 {
				number |= -1 << (shift + 7)
			}
			return number
		}
	}
}

// sized takes a length and that many bytes.
func (r *reader) sized() reader { return r.take(r.unsigned()) }

func appendUnsigned(out []byte, number int) []byte { return binary.AppendUvarint(out, uint64(number)) }

func appendSized(out, content []byte) []byte {
	return append(appendUnsigned(out, len(content)), content...)
}

func appendSigned(out []byte, number int64) []byte {
	for number < -0x40 || number >= 0x40 {
		out, number = append(out, byte(number)|0x80), number>>7
	}
	return append(out, byte(number)&0x7f)
}

func decode(r reader) (code []instruction) {
	for len(r) > 0 {
		i := instruction{op: r.take(1)[0]}
		if i.op >= firstLoad && i.op <= lastStore {
			i.align = r.take(1)[0]
		}
		switch {
		case hasIndex(i.op):
			i.operand = int64(r.unsigned())
		case i.op == i32Const || i.op == i64Const:
			i.operand = r.signed()
		case i.op == f32Const:
			i.operand = int64(binary.LittleEndian.Uint32(r.take(4)))
		case i.op == f64Const:
			i.operand = int64(binary.LittleEndian.Uint64(r.take(8)))
		case i.op == brTable:
			for range r.unsigned() + 1 {
				i.targets = append(i.targets, r.unsigned())
			}
		}
		r.take(i.trailer())
		code = append(code, i)
	}
	return code
}

func encode(out []byte, code []instruction) []byte {
	for _, i := range code {
		if out = append(out, i.op); i.op >= firstLoad && i.op <= lastStore {
			out = append(out, i.align)
		}
		switch {
		case hasIndex(i.op):
			out = appendUnsigned(out, int(i.operand))
		case i.op == i32Const || i.op == i64Const:
			out = appendSigned(out, i.operand)
		case i.op == f32Const:
			out = binary.LittleEndian.AppendUint32(out, uint32(i.operand))
		case i.op == f64Const:
			out = binary.LittleEndian.AppendUint64(out, uint64(i.operand))
		case i.op == brTable:
			out = appendUnsigned(out, len(i.targets)-1)
			for _, target := range i.targets {
				out = appendUnsigned(out, target)
			}
		}
		out = append(out, make([]byte, i.trailer())...)
	}
	return out
}
