# What a Pico runs from its RAM to work three wires. The comments are not sent.
from machine import Pin
from binascii import hexlify, unhexlify
from time import sleep_us

# Open drain, so that each high is the 5 V of a pull-up. Select comes first: a chip that was cut off
# in a read lets go of the data line when that rises.
wires = select, clock, data = [Pin(number, Pin.OPEN_DRAIN, value=1) for number in (2, 3, 6)]


# Sends the bytes that `sent` has in hex, and prints `count` bytes of the reply.
def transfer(sent: str, count: int) -> None:
    reply = bytearray(count)
    select(0)
    for byte in unhexlify(sent):
        for bit in range(8):
            clock(0)
            data(byte >> bit & 1)
            clock(1)
    if count:
        data(1)
    for index in range(count):
        for bit in range(8):
            clock(0)
            sleep_us(2)
            reply[index] |= data() << bit
            clock(1)
    select(1)
    data(1)
    print(hexlify(reply).decode())


# Goes through `steps`, each a digit whose bits are the levels of select, clock and data.
def play(steps: str, micros: int) -> None:
    for step in steps:
        for bit, wire in enumerate(wires):
            wire(int(step) >> bit & 1)
        sleep_us(micros)
