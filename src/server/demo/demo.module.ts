import { Module } from '@nestjs/common';
import { CourseworkModule } from '../assignments/coursework.module.js';
import { ProblemsModule } from '../problems/problems.module.js';
import { DemoSeeder } from './demo-seeder.js';
import { DemoService } from './demo.service.js';

@Module({ imports: [CourseworkModule, ProblemsModule], providers: [DemoService, DemoSeeder] })
export class DemoModule {}
