import { Module } from '@nestjs/common';
import { CourseworkModule } from '../assignments/coursework.module.js';
import { Library } from '../problems/library/library.js';
import { DemoSeeder } from './demo-seeder.js';
import { DemoService } from './demo.service.js';

@Module({ imports: [CourseworkModule], providers: [DemoService, DemoSeeder, Library] })
export class DemoModule {}
