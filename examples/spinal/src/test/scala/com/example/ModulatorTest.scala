package com.example

import io.harqgen.spinal.Beat
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import scala.collection.mutable
import scala.jdk.CollectionConverters._
import spinal.core._
import spinal.core.sim._
import spinal.lib._
import spinal.lib.sim._

class ModulatorTest {
  // The core follows the design's clock domain, here one with an asynchronous reset that is active low.
  private val domain = ClockDomainConfig(resetKind = ASYNC, resetActiveLevel = LOW)

  @Test
  def matchesTheGoldenModelUnderGapsAndStalls(): Unit =
    SimConfig
      .withConfig(SpinalConfig(defaultConfigForClockDomains = domain))
      .workspacePath("target/simulation")
      .compile(new Modulator)
      .doSim(seed = 1) { dut =>
        val model = dut.mapper.newModel()
        val frames = model.apply("mod=16qam in=00011110") +: model.random(1, 40).asScala.toSeq
        val expected = frames.flatMap(_.output.asScala)
        val seen = mutable.Buffer[Beat]()

        def send[T <: Data](stream: Stream[T], beats: Seq[Beat])(drive: (Beat, T) => Unit): Unit = {
          val (_, queue) = StreamDriver.queue(stream, dut.clockDomain)
          beats.foreach(beat => queue.enqueue(drive(beat, _)))
        }
        send(dut.io.mod, frames.map(_.settings))((beat, mod) => mod #= BigInt(beat.fields.get("mod")))
        send(dut.io.bits, frames.flatMap(_.input.asScala))(_.drive(_))
        StreamReadyRandomizer(dut.io.symbols, dut.clockDomain)
        StreamMonitor(dut.io.symbols, dut.clockDomain)(payload => seen += Beat.sample(payload))

        SimTimeout(1000L * expected.size)
        dut.clockDomain.forkStimulus(period = 10)
        waitUntil(seen.size == expected.size)
        assertEquals(expected, seen.toSeq)
      }
}
