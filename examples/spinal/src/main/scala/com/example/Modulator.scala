package com.example

import io.harqgen.spinal.HarqCore
import spinal.core._
import spinal.lib._

/** A harqgen core between SpinalHDL's own queues and register stages. */
class Modulator extends Component {
  val mapper = HarqCore.of("qam-mapper", "iq-bits=12")

  val io = new Bundle {
    val mod = slave Stream Bits(3 bits)
    val bits = slave(cloneOf(mapper.input))
    val symbols = master(cloneOf(mapper.output))
  }

  val jobs = io.mod.queue(4)
  mapper.settings.arbitrationFrom(jobs)
  mapper.settings.payload("mod") := jobs.payload
  mapper.input << io.bits.queue(16)
  io.symbols << mapper.output.s2mPipe().m2sPipe()
}
